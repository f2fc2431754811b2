package io.rollcast.platform.web;

import io.rollcast.platform.CallShare;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Memory;
import io.rollcast.platform.MemoryBudget;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Opens each call's share of the threads, the memory and the database. The probes do not pass here,
 * and a fifth of the threads is left to them and to small scores.
 */
@Component
class Admission implements HandlerInterceptor, WebMvcConfigurer {

  /** One fetch of loans, and a route's sums. */
  private static final long PASS_BYTES = 24 * Memory.MB;

  private final MemoryBudget budget;
  private final Semaphore places;

  Admission(MemoryBudget budget, RequestThreads threads) {
    this.budget = budget;
    places = new Semaphore(threads.forSlowCalls());
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this).order(Ordered.HIGHEST_PRECEDENCE);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (isForwarded(request)) {
      return true;
    }
    Cost cost =
        handler instanceof HandlerMethod route ? route.getMethodAnnotation(Cost.class) : null;
    Cost.Kind kind = cost == null ? null : cost.value();
    boolean deletes = kind == Cost.Kind.DELETES || request.getMethod().equals("DELETE");
    CallShare call =
        new CallShare(budget, places, deletes ? DatabaseUse.SLOW_CALL : DatabaseUse.CALL);
    try {
      if (kind != Cost.Kind.QUICK) {
        call.takePlace();
      }
      if (kind == Cost.Kind.PASS) {
        Memory.allow(Math.min(PASS_BYTES, budget.capacity() / 16));
      }
      return true;
    } catch (RuntimeException refused) {
      call.close();
      throw refused;
    }
  }

  @Override
  public void afterCompletion(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable Exception failure) {
    CallShare call = CallShare.current();
    if (call != null && !isForwarded(request)) {
      call.close();
    }
  }

  /** Such a request has passed here once already. */
  private static boolean isForwarded(HttpServletRequest request) {
    return request.getDispatcherType() != DispatcherType.REQUEST;
  }
}
