package io.rollcast.platform.database;

import io.rollcast.platform.Settings;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.context.support.GenericApplicationContext;

/**
 * Starts the embedded PostgreSQL on a thread of its own while Spring works out its beans. On a
 * first start that hides the unpacking of its programs, and initdb.
 */
public final class EarlyStart implements ApplicationContextInitializer<GenericApplicationContext> {
  private static final String NAME = "startingDatabase";

  /** A server on its way up. It is stopped with the context, unless a bean has taken it over. */
  static final class Starting implements DisposableBean {
    private final CompletableFuture<EmbeddedDatabase> server = new CompletableFuture<>();
    private boolean taken;

    private void start(Settings settings) {
      try {
        server.complete(new EmbeddedDatabase(settings));
      } catch (IOException | RuntimeException | Error e) {
        server.completeExceptionally(e);
      }
    }

    /** Waits for the server, and fails as starting it here would have. */
    synchronized EmbeddedDatabase take() throws IOException {
      taken = true;
      try {
        return server.join();
      } catch (CompletionException e) {
        if (e.getCause() instanceof IOException cause) {
          throw cause;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }

    @Override
    public synchronized void destroy() throws IOException {
      EmbeddedDatabase started = taken ? null : server.exceptionally(failure -> null).join();
      if (started != null) {
        started.close();
      }
    }
  }

  @Override
  public void initialize(GenericApplicationContext context) {
    if (Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING)
        || !context.getEnvironment().getProperty("spring.datasource.url", "").isEmpty()) {
      return;
    }
    Settings settings =
        Binder.get(context.getEnvironment()).bindOrCreate("rollcast", Settings.class);
    Starting starting = new Starting();
    context.getDefaultListableBeanFactory().registerSingleton(NAME, starting);
    context.getDefaultListableBeanFactory().registerDisposableBean(NAME, starting);
    new Thread(() -> starting.start(settings), "postgres-start").start();
  }
}
