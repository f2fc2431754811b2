package io.rollcast.modelling.cluster.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.Rollcast;
import io.rollcast.TestService;
import io.rollcast.modelling.cluster.ComputeBackends;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.test.util.ReflectionTestUtils;
import tools.jackson.databind.JsonNode;

/** A local master shares the service's classpath, and so cannot see what an executor lacks. */
class ExecutorClasspathTest {
  private final Api api = TestService.api();
  private final BothEngines both = new BothEngines(api);

  @Test
  void everyKindOfJobRunsOnWhatAnExecutorHas(@TempDir Path jars) throws Exception {
    ComputeBackends backends = TestService.bean(ComputeBackends.class);
    Object spark = ReflectionTestUtils.getField(backends, "cluster");
    try (IsolatedCluster cluster = new IsolatedCluster(jars)) {
      ReflectionTestUtils.setField(backends, "cluster", cluster);

      runEachKindOfJob();

      assertThat(cluster.sums).isPositive();
      assertThat(cluster.loader.getResource(Rollcast.class.getName().replace('.', '/') + ".class"))
          .isNull();
    } finally {
      ReflectionTestUtils.setField(backends, "cluster", spark);
    }
  }

  private void runEachKindOfJob() {
    JsonNode version =
        both.train(
            """
            'sample': 0.1, 'to': '2009-12', 'scheme': 'termination', 'covariates': ['currentLtv'],
            'filter': {'purpose': {'in': ['purchase', 'none such']}}\
            """);
    String book = "'dataset': 'demo', 'asOf': '2003-06', ";
    both.report(
        "/projections", book + "'model': 'reference', 'months': 12, " + BothEngines.UNCERTAINTY);
    JsonNode reserve =
        both.report(
            "/reserves",
            book
                + BothEngines.UNCERTAINTY
                + """
                , 'model': 'reference', 'pools': [
                  {'name': 'Prime', 'filter': {'creditScore': {'min': 660}}, 'method': 'warm', 'annualLossRate': 0.002, 'annualPrepayRate': 0.1},
                  {'name': 'Rest'}]\
                """);
    assertThat(reserve.path("allowance").asDouble()).isPositive();
    both.validate(
        "'dataset': 'demo', 'split': {'share': 0.3}, 'to': '2004-06', 'model': "
            + version.path("model"));
  }
}
