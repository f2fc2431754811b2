package io.rollcast.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class JobsTest {
  private static final String SLOW =
      "{'model': 'demo', 'dataset': 'demo', 'asOf': '2012-12', 'months': 720}";

  private final Api api = TestService.api();

  @Test
  void longWorkAnswers202AndCanBeWaitedFor() {
    Api.Reply accepted =
        api.post(
            "/models/" + Api.fresh("job") + "/versions",
            "{'dataset': 'demo', 'family': 'empirical'}");
    assertThat(accepted.status()).isEqualTo(202);

    JsonNode job =
        api.get(accepted.headers().firstValue("Location").orElseThrow() + "?wait=60").ok();

    assertThat(job.path("kind").asString()).isEqualTo("training");
    assertThat(job.path("status").asString()).isEqualTo("SUCCEEDED");
    assertThat(job.path("progress").asDouble()).isEqualTo(1);
    assertThat(job.path("error").isNull()).isTrue();
  }

  @Test
  void aRetryWithItsKeyGetsTheSameJob() {
    String path = "/models/" + Api.fresh("retried");
    String body = "{'dataset': 'demo', 'family': 'empirical'}";

    List<String> ids =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(
                i ->
                    api.post(path + "/versions?wait=60", body, "Idempotency-Key", path)
                        .ok()
                        .path("id")
                        .asString())
            .toList();

    assertThat(Set.copyOf(ids)).hasSize(1);
    assertThat(api.get(path).ok().path("latestVersion").asInt()).isEqualTo(1);
    api.post(path + "/versions", "{'dataset': 'demo'}", "Idempotency-Key", path)
        .problem(409, "idempotency-key-reused");
  }

  @Test
  void aCancelledJobStopsAndStoresNothing() throws InterruptedException {
    String id = api.post("/projections", SLOW).json().path("id").asString();
    while (api.get("/jobs/" + id).ok().path("status").asString().equals("QUEUED")) {
      Thread.sleep(5);
    }

    assertThat(api.post("/jobs/" + id + "/cancel", "").ok().path("status").asString())
        .isEqualTo("CANCELLED");

    JdbcClient sql = TestService.bean(JdbcClient.class);
    while (sql.sql("select count(*) from scheduled_tasks where task_instance = ?")
            .param(id)
            .query(Integer.class)
            .single()
        > 0) {
      Thread.sleep(20);
    }
    assertThat(api.get("/jobs/" + id).ok().path("status").asString()).isEqualTo("CANCELLED");
    api.get("/projections/" + id).problem(404, "projection-not-found");
  }

  @Test
  void aModelsVersionsAreNumberedInTheOrderAsked() {
    String path = "/models/" + Api.fresh("ordered") + "/versions";
    api.post(path, "{'dataset': 'demo'}");

    assertThat(
            api.run(path, "{'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[1]]}")
                .path("version")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void aJobThatMustSucceedAndFailsIsItsProblem() {
    String imports = "/datasets/" + Api.fresh("strict") + "/imports?mustSucceed=true";
    String tape = "loanId,month,dpd,balance\nA,2020-01,0,100\n";

    Api.Reply failed = api.upload(imports, tape + "A,2020-02,0,a lot\n");

    String job = failed.headers().firstValue("Location").orElseThrow();
    JsonNode error = api.get(job + "?wait=1").ok().path("error");
    assertThat(failed.problem(422, error.path("code").asString())).contains("a lot");
    assertThat(failed.json()).isEqualTo(error);
    assertThat(api.get(job + "?mustSucceed").json()).isEqualTo(error);
    api.get(job + "?mustSucceed=false").ok();
    api.get(job + "?mustSucceed=yes").problem(400, "invalid-parameter");
    assertThat(api.result(api.upload(imports, tape)).path("loans").asInt()).isEqualTo(1);
  }

  @Test
  void aJobThatMustSucceedIsAnErrorWhileUnfinishedAndOnceCancelled() {
    Api.Reply unfinished = api.post("/projections?wait=0&mustSucceed=true", SLOW);
    String job = unfinished.headers().firstValue("Location").orElseThrow();
    api.post(job + "/cancel", "").ok();

    assertThat(unfinished.problem(409, "job-unfinished")).contains(job);
    api.get(job + "?mustSucceed=true").problem(409, "job-cancelled");
  }
}
