package io.rollcast.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class JobCleanerTest {
  private final Api api = TestService.api();
  private final JdbcClient sql = TestService.bean(JdbcClient.class);

  @Test
  void anOldJobGoesAndItsResultStays() {
    String body = "{'model': 'demo', 'dataset': 'demo', 'months': 1}";
    JsonNode old = api.post("/projections?wait=60", body, "Idempotency-Key", "old").ok();
    JsonNode recent = api.post("/projections?wait=60", body).ok();
    sql.sql("update job set ended_at = now() - interval '91 days' where id = ?")
        .param(Jobs.idFor("old"))
        .update();

    TestService.bean(JobCleaner.class).clean();

    api.get("/jobs/" + old.path("id").asString()).problem(404, "job-not-found");
    api.get("/jobs/" + recent.path("id").asString()).ok();
    api.get(old.path("resultUrl").asString()).ok();
    api.post("/projections", body, "Idempotency-Key", "old").problem(409, "idempotency-key-reused");
  }

  @Test
  void aJobThatNoWorkerTookFailsAndItsUploadGoes() {
    UUID id = UUID.randomUUID();
    sql.sql(
            """
            insert into job (id, kind, fingerprint, work, status, progress, step, attempt, lost_runs, created_at)
            values (?, 'import', '', '{}', 'QUEUED', 0, '', 0, 0, now() - interval '8 days')
            """)
        .param(id)
        .update();
    sql.sql("insert into upload_piece values (?, 0, 0, 'loans')").param(id).update();

    TestService.bean(JobCleaner.class).clean();

    api.get("/jobs/" + id).failure("job-expired");
    assertThat(
            sql.sql("select count(*) from upload_piece where job_id = ?")
                .param(id)
                .query(Integer.class)
                .single())
        .isZero();
  }
}
