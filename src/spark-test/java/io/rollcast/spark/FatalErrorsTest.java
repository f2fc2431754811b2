package io.rollcast.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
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
        .hasMessageContaining("OutOfMemoryError");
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
