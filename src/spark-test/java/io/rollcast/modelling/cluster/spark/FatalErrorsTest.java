package io.rollcast.modelling.cluster.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.platform.executor.spark.Outcome;
import io.rollcast.platform.executor.spark.TaskRdd;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

/** Under a local master, an error that Spark finds fatal would end this JVM. */
class FatalErrorsTest {
  private static final class TooLargeToSend implements Serializable {
    private static final long serialVersionUID = 1L;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeInt(tooLarge());
    }
  }

  private static int tooLarge() {
    return new long[Integer.MAX_VALUE].length;
  }

  @Test
  void runningOutOfMemoryFailsOnlyTheTask() {
    Api api = TestService.api();
    String training = "{'dataset': 'demo', 'family': 'empirical', 'engine': 'spark'}";
    api.train(training);
    JavaRDD<Outcome<Integer>> one =
        new JavaSparkContext(SparkContext.getOrCreate())
            .parallelize(List.of(new Outcome<>(1, null)), 1);

    assertThatThrownBy(
            () ->
                new TaskRdd<Integer, Integer>(one.rdd(), (value, site) -> tooLarge())
                    .toJavaRDD()
                    .collect())
        .extracting(Patience::explained, STRING)
        .contains("OutOfMemoryError", "spark.executor.memory");
    assertThatThrownBy(() -> one.map(value -> new TooLargeToSend()).collect())
        .hasMessageContaining("OutOfMemoryError");

    assertThat(api.train(training).path("converged").asBoolean()).isTrue();
  }

  @Test
  void anExecutorIsNotEndedForATasksError() {
    assertThatThrownBy(() -> Outcome.of(FatalErrorsTest::tooLarge))
        .isInstanceOf(RuntimeException.class)
        .hasMessage("java.lang.OutOfMemoryError")
        .hasNoCause();
  }

  @ParameterizedTest
  @CsvSource({
    "java.lang.RuntimeException: java.lang.OutOfMemoryError, true",
    "ExecutorLostFailure (executor 1 exited) Reason: Command exited with code 52, true",
    "The executor with id 1 exited with exit code 137. termination reason: OOMKilled, true",
    "ExecutorLostFailure (executor 52 exited) Reason: Command exited with code 1, false",
    "java.lang.NoClassDefFoundError: org/example/Memory, false"
  })
  void moreMemoryIsAdvisedOnlyWhenItRanOut(String reason, boolean advised) {
    String said = Patience.explained(new ExecutionException(new SparkException(reason)));

    assertThat(said).contains(reason);
    assertThat(said.contains("spark.executor.memory")).isEqualTo(advised);
  }

  @Test
  void aStandaloneMasterNeedsTheSecretThatSparkMakesElsewhere() {
    MockEnvironment given = new MockEnvironment().withProperty("spark.authenticate", "true");
    String master = "spark://127.0.0.1:7077";
    SparkConf conf = SparkOptions.of(master, given);

    assertThatThrownBy(() -> new SecurityManager(conf, scala.Option.empty(), null).initializeAuth())
        .hasMessageContaining("spark.authenticate.secret");
    assertThatThrownBy(
            () -> SparkOptions.check(given.withProperty("rollcast.spark.master", master)))
        .hasMessageContaining("makes no secret");
    SparkOptions.check(given.withProperty("spark.authenticate.secret", "shared"));
  }
}
