package io.rollcast.platform.database;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import org.jspecify.annotations.Nullable;

/** Changes what some calls on a connection do. */
public final class Intercepted {
  /** One call on the connection. */
  @FunctionalInterface
  public interface Call {
    @Nullable Object proceed() throws Throwable;
  }

  /** Stands in for each call, which it knows by its method's name. */
  @FunctionalInterface
  public interface Around {
    @Nullable Object handle(String method, Call call) throws Throwable;
  }

  private Intercepted() {}

  public static Connection connection(Connection target, Around around) {
    return (Connection)
        Proxy.newProxyInstance(
            Intercepted.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            (proxy, method, arguments) -> {
              // The target would not take its stand-in for itself.
              if (method.getName().equals("equals")) {
                return proxy == arguments[0];
              }
              try {
                return around.handle(method.getName(), () -> method.invoke(target, arguments));
              } catch (InvocationTargetException e) {
                throw e.getTargetException();
              }
            });
  }
}
