package io.rollcast.admin.access;

import io.rollcast.allowance.booking.Bookings;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.engine.Require;
import io.rollcast.platform.Caller;
import io.rollcast.platform.Failures;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.executor.Faults;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Records each request to change something. The entry is committed before the route runs, so no
 * crash can leave a change without one. It holds no query, and of a body only an approval's
 * reasons, a policy, or the names of columns to erase.
 */
@Component
class Audit implements HandlerInterceptor, WebMvcConfigurer {
  private static final Logger LOG = LoggerFactory.getLogger(Audit.class);
  private static final String ENTRY = Audit.class.getName();
  private static final int LONGEST_PATH = 500;

  private final JdbcClient sql;

  Audit(JdbcClient sql) {
    this.sql = sql;
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (handler instanceof HandlerMethod route
        && Rule.of(request.getMethod(), Rule.path(request)).audited()) {
      request.setAttribute(ENTRY, add(request, route.getMethod().getName(), null));
    }
    return true;
  }

  @Override
  public void afterCompletion(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable Exception failure) {
    if (request.getAttribute(ENTRY) instanceof Long id) {
      Failures.unlessDatabaseIsAway(
          () ->
              sql.sql("update audit_entry set status = ? where id = ?")
                  .params(response.getStatus(), id)
                  .update());
    }
  }

  void forbidden(HttpServletRequest request) {
    try {
      add(request, "forbidden", HttpStatus.FORBIDDEN.value());
    } catch (DataAccessException e) {
      LOG.warn("A forbidden call is missing from the audit log", Faults.withoutMessages(e));
    }
  }

  @EventListener
  void link(Jobs.Accepted job) {
    presentEntry()
        .ifPresent(
            id ->
                sql.sql("update audit_entry set job_id = ? where id = ?")
                    .params(job.id(), id)
                    .update());
  }

  @EventListener
  void describe(Bookings.Changed change) {
    describe(change.detail());
  }

  @EventListener
  void describe(Datasets.SettingPolicy change) {
    describe(
        "The policy was "
            + StoredJson.write(change.before())
            + ", and is "
            + StoredJson.write(change.after())
            + ".");
  }

  @EventListener
  void describe(Datasets.Erasing erasure) {
    describe(
        "To erase from every revision and result: " + StoredJson.write(erasure.columns()) + ".");
  }

  private void describe(String detail) {
    presentEntry()
        .ifPresent(
            id ->
                sql.sql("update audit_entry set detail = ? where id = ?")
                    .params(detail, id)
                    .update());
  }

  /** Whether the present call's credential is the one that started a job. */
  boolean callerStarted(UUID job) {
    return presentEntry()
        .map(
            id ->
                sql.sql(
                        "select exists (select from audit_entry a join audit_entry b using"
                            + " (credential) where a.id = ? and b.job_id = ?)")
                    .params(id, job)
                    .query(Boolean.class)
                    .single())
        .orElse(false);
  }

  private static Optional<Long> presentEntry() {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    return request != null
            && request.getAttribute(ENTRY, RequestAttributes.SCOPE_REQUEST) instanceof Long id
        ? Optional.of(id)
        : Optional.empty();
  }

  @EventListener
  void conclude(Jobs.Ended ended) {
    Job job = ended.job();
    sql.sql(
            "update audit_entry set job_status = ?, result_url = ? where job_id = ? and job_status"
                + " is null")
        .params(Arrays.asList(job.status().name(), job.resultUrl(), job.id()))
        .update();
  }

  /** Newest first. */
  Paged<AuditEntry> list(@Nullable String who, @Nullable String action, Paging paging) {
    String from = " from audit_entry where who = coalesce(?, who) and action = coalesce(?, action)";
    List<@Nullable String> filter =
        Arrays.asList(Require.text("who", who, 255), Require.text("action", action, 255));
    return new Paged<>(
        sql.sql("select *" + from + " order by id desc limit ? offset ?")
            .params(filter)
            .params(paging.size(), (long) paging.page() * paging.size())
            .query(AuditEntry.class)
            .list(),
        paging.page(),
        paging.size(),
        sql.sql("select count(*)" + from).params(filter).query(Long.class).single());
  }

  private long add(HttpServletRequest request, String action, @Nullable Integer status) {
    Identity caller = Identity.of(request);
    String path = request.getRequestURI();
    long id =
        sql.sql(
                """
                insert into audit_entry (who, role, credential, action, method, path, request_id, status)
                values (?, ?, ?, ?, ?, ?, ?, ?::integer) returning id
                """)
            .params(
                Arrays.asList(
                    caller.name(),
                    caller.role().key(),
                    caller.credential(),
                    action,
                    request.getMethod(),
                    path.substring(0, Math.min(path.length(), LONGEST_PATH)),
                    Caller.requestId(),
                    status))
            .query(Long.class)
            .single();
    LOG.info("Audit entry {}: {} by {}", id, action, caller.name());
    return id;
  }
}
