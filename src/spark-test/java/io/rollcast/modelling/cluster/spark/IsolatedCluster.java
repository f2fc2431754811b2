package io.rollcast.modelling.cluster.spark;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Notes;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.modelling.cluster.Cluster;
import io.rollcast.modelling.cluster.spark.IsolatedExecutor.Lineage;
import io.rollcast.platform.executor.Shared;
import io.rollcast.platform.jobs.JobRun;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.special.Erf;

/**
 * Runs tasks in a class loader that has only what a real executor has: the JDK, Spark's own copy of
 * commons-math, and the jars that the service sends.
 */
final class IsolatedCluster implements Cluster, AutoCloseable {
  final URLClassLoader loader;
  private final UnaryOperator<byte[]> executor;
  int sums;

  @SuppressWarnings("unchecked") // IsolatedExecutor's own interface
  IsolatedCluster(Path directory) throws IOException, ReflectiveOperationException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : ExecutorJars.write(directory)) {
      jars.add(jar.toUri().toURL());
    }
    jars.add(Erf.class.getProtectionDomain().getCodeSource().getLocation());
    loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!name.startsWith(IsolatedExecutor.class.getName())) {
              return super.findClass(name);
            }
            try (InputStream in =
                IsolatedCluster.class.getResourceAsStream(
                    "/" + name.replace('.', '/') + ".class")) {
              byte[] code = in.readAllBytes();
              return defineClass(name, code, 0, code.length);
            } catch (IOException e) {
              throw new ClassNotFoundException(name, e);
            }
          }
        };
    executor =
        (UnaryOperator<byte[]>)
            loader.loadClass(IsolatedExecutor.class.getName()).getConstructor().newInstance();
  }

  @Override
  public Session open(JobRun run) {
    return new Session() {
      @Override
      public <R extends Serializable, P> Partitions<P> read(
          List<R> sources, Partitions.Task<R, P> read) {
        return new Values<>(new IsolatedExecutor.Sources<>(sources), sources.size()).map(read);
      }

      @Override
      public <T extends Serializable> Shared<T> share(T value) {
        return new IsolatedExecutor.Copy<>(value);
      }

      @Override
      public Notes notes() {
        return new IsolatedExecutor.RemoteNotes(executor);
      }

      @Override
      public void close() {}
    };
  }

  private final class Values<P> implements Partitions<P> {
    private final int partitions;
    private Lineage<P> lineage;

    Values(Lineage<P> lineage, int partitions) {
      this.lineage = lineage;
      this.partitions = partitions;
    }

    @Override
    public <Q> Partitions<Q> map(Task<P, Q> change) {
      return new Values<>(new IsolatedExecutor.Mapped<>(lineage, change), partitions);
    }

    @Override
    public <S> S sum(Task<P, S> statistic, Merge<S> merge, Progress progress) {
      sums++;
      return IsolatedExecutor.call(
          executor,
          new IsolatedExecutor.Sum<>(new IsolatedExecutor.Mapped<>(lineage, statistic), merge),
          partitions);
    }

    @Override
    public Partitions<P> cache() {
      lineage = new IsolatedExecutor.Cached<>(UUID.randomUUID(), lineage);
      return this;
    }

    @Override
    public void release() {}

    @Override
    public void willReadAgain() {}
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
