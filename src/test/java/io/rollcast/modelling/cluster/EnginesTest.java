package io.rollcast.modelling.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.TestService;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.engine.compute.Workers;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.StartupFailure;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.core.simple.JdbcClient;

class EnginesTest {
  private static final Cluster NEVER_OPENED =
      run -> {
        throw new AssertionError("A check needs no cluster");
      };

  private static ComputeBackends engines(
      Optional<Cluster> cluster, String master, int loans, String url) {
    return new ComputeBackends(
        cluster,
        new SparkSettings(
            master,
            loans,
            Duration.ofMinutes(2),
            Duration.ZERO,
            new SparkSettings.Datasource(url, null, null)),
        TestService.bean(JdbcConnectionDetails.class),
        TestService.bean(JdbcClient.class),
        TestService.bean(Datasets.class),
        Workers.CALLING_THREAD,
        TestService.bean(Scratch.class));
  }

  @Test
  void withoutAClusterSparkIsRefusedWithTheRemedyForThatBuild() {
    assertThatThrownBy(() -> engines(Optional.empty(), "", 1, null).check("spark", null))
        .hasFieldOrPropertyWithValue("code", "spark-not-configured")
        .hasMessageContainingAll("mvn -Pspark package", "rollcast.spark.master");
    assertThatThrownBy(() -> engines(Optional.of(NEVER_OPENED), "", 1, null).check("spark", null))
        .hasMessageContaining("Start it with rollcast.spark.master")
        .hasMessageNotContaining("mvn");
    assertThatThrownBy(() -> engines(Optional.empty(), "local[2]", 1, null))
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining("built without Spark");
  }

  @ParameterizedTest
  @CsvSource({
    "master:7077, 10, jdbc:postgresql://db/r, rollcast.spark.master",
    "local[0], 10, jdbc:postgresql://db/r, rollcast.spark.master",
    "spark://master:7077, 0, jdbc:postgresql://db/r, loans-per-partition",
    "spark://master:7077, 10, postgres://user:secret@db/r, datasource.url"
  })
  void aFaultySettingStopsTheStart(String master, int loans, String url, String named) {
    assertThatThrownBy(() -> engines(Optional.of(NEVER_OPENED), master, loans, url))
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining(named)
        .hasMessageNotContaining("secret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /models/m/versions | 'family': 'given-curves', 'cpr': 0.1 | reads no loans
          /models/m/versions | 'family': 'empirical', 'countTable': 'any' | countTable
          /models/m/versions | 'dataset': 'demo', 'estimator': 'polya-gamma' | polya-gamma
          /projections | 'model': 'demo', 'months': 1, 'startDistribution': {'CURRENT': 1} | dataset
          /reserves | 'model': 'demo', 'loans': [] | dataset
          """)
  void whatCannotRunThereSaysSoAtOnce(String path, String fields, String cause) {
    assertThat(
            TestService.api()
                .post(path, "{'engine': 'spark', " + fields + "}")
                .problem(422, "inapplicable-field"))
        .contains("cannot run on Spark", cause, "Leave engine out");
  }

  @Test
  void anUnknownEngineIsRefused() {
    assertThat(
            TestService.api()
                .post("/models/m/versions", "{'dataset': 'demo', 'engine': 'Spark'}")
                .problem(422, "invalid-value"))
        .contains("local, spark");
  }
}
