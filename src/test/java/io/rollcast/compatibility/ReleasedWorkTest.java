package io.rollcast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.jobs.JobKind;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Release 0.1.0's queued work and exported models, as released_work.py recorded them. */
class ReleasedWorkTest {
  private final Api api = TestService.api();

  private static JsonNode recorded(String entry) throws IOException {
    try (ZipFile zip = new ZipFile("src/test/resources/reference/simulated-work-0.1.0.zip")) {
      return StoredJson.JSON.readTree(zip.getInputStream(zip.getEntry(entry)));
    }
  }

  private Api.Reply send(String method, String path, JsonNode body, String... headers) {
    List<String> all = new ArrayList<>(List.of(headers));
    all.addAll(List.of("Content-Type", body.isString() ? "text/csv" : "application/json"));
    return api.send(
        method,
        path,
        BodyPublishers.ofString(body.isContainer() ? body.toString() : body.asString("")),
        all.toArray(String[]::new));
  }

  @Test
  void aRequestRetriedAfterAnUpgradeGetsItsOwnJob() throws IOException {
    JdbcClient sql = TestService.bean(JdbcClient.class);
    for (JsonNode job : recorded("jobs.json")) {
      UUID id = UUID.fromString(job.path("id").asString());
      sql.sql(
              "insert into job (id, kind, fingerprint, work, status, progress, step, attempt,"
                  + " lost_runs, created_at, ended_at, submitted_by) values (?, ?, ?, '{}',"
                  + " 'SUCCEEDED', 1, 'Done', 1, 0, now(), now(), 'local')")
          .params(id, job.path("kind").asString(), job.path("fingerprint").asString())
          .update();

      Api.Reply retry =
          send(
              job.path("method").asString(),
              job.path("path").asString(),
              job.path("body"),
              "Idempotency-Key",
              job.path("key").asString());

      assertThat(retry.json().path("id").asString(""))
          .as("%s: %s", job.path("kind"), retry.text())
          .isEqualTo(id.toString());
      sql.sql("delete from job where id = ?").param(id).update();
    }
  }

  @Test
  void everyKindOfWorkOrderStillReadsWhole() throws IOException {
    Map<String, Class<?>> types = new HashMap<>();
    for (JobKind<?, ?> kind : TestService.beans(JobKind.class)) {
      types.put(kind.kind(), kind.workType());
    }
    JsonNode jobs = recorded("jobs.json");
    assertThat(jobs).hasSize(13);
    for (JsonNode job : jobs) {
      String kind = job.path("kind").asString();
      Object order = StoredJson.read(job.path("work").toString(), types.get(kind));
      CompatibilityTest.assertSame(
          kind, job.path("work"), StoredJson.JSON.readTree(StoredJson.write(order)));
    }
  }

  @Test
  void anExportOfEachFamilyImportsAndScoresTheSame() throws IOException {
    for (JsonNode model : recorded("exports.json")) {
      String name = Api.fresh(model.path("name").asString());
      Api.Reply imported = send("POST", "/models/" + name + "/imports", model.path("export"));
      assertThat(imported.status()).as(imported.text()).isLessThan(300);

      JsonNode score =
          api.post(
                  "/score",
                  "{'model': '"
                      + name
                      + "/1', 'horizonMonths': 12, 'loans': ["
                      + model.path("loan")
                      + "]}")
              .ok();

      CompatibilityTest.assertSame(
          name, model.path("distribution"), score.at("/results/0/horizon/distribution"));
    }
  }
}
