package io.rollcast;

import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.WorkContext;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** For tests that call the service's beans themselves: their own thread has no reach otherwise. */
public final class AsService implements InvocationInterceptor {
  @Override
  public void interceptTestMethod(
      Invocation<@Nullable Void> test,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    WorkContext work = WorkContext.ofService(DatabaseUse.CHORE);
    try (work) {
      test.proceed();
    }
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<@Nullable Void> test,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    interceptTestMethod(test, method, context);
  }
}
