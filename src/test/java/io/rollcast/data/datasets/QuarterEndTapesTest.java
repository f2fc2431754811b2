package io.rollcast.data.datasets;

import static io.rollcast.data.datasets.CoreTapes.left;
import static io.rollcast.data.datasets.CoreTapes.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A lender that has no tapes between its quarter-ends. */
class QuarterEndTapesTest {
  private final Api api = TestService.api();

  private CoreTapes book() {
    return new CoreTapes(api)
        .with(1, "00000....", "00000123.", "003......", "000001000")
        .with(40, "000000000");
  }

  private JsonNode allowance(CoreTapes book, String model) {
    return api.run(
            "/reserves",
            "{'dataset': '%s', 'model': '%s', 'severity': {'fixed': 0.3}}"
                .formatted(book.name, model))
        .path("allowance");
  }

  @Test
  void exitsAreInferredInWhateverOrderTheTapesCome() {
    CoreTapes book = book();
    IntStream.of(9, 3).forEach(book::load);
    JsonNode report = book.load(6);

    assertThat(book.exits("L1000")).containsExactly("2024-06 prepaid missing-row");
    assertThat(book.exits("L1002")).containsExactly("2024-06 default missing-row");
    assertThat(left(book.reconciliation())).containsExactly(2, 1, 0, 0);
    assertThat(report.at("/quality/gaps/count").asInt()).isZero();
    assertThat(report.at("/readiness/readyToTrain").asBoolean()).isTrue();

    book.load(4, 5, 7, 8);
    assertThat(book.exits("L1001")).containsExactly("2024-09 default missing-row");
  }

  @Test
  void aPartialTapeIsStillAskedAbout() {
    CoreTapes book = new CoreTapes(api).with(20, "000...", "000000", "000000");

    assertThat(warnings(book.load(3, 6))).contains("lacks 33% of the book");
    assertThat(book.exits("L1000")).isEmpty();
  }

  @Test
  void theStepChangesNeitherTheReferenceNorWhatItLearns() {
    CoreTapes plain = book();
    CoreTapes stepped = book();
    plain.load(3, 6, 9);
    stepped.send("", stepped.tape(3, 6, 9), "{'step': 'quarter'}");
    JsonNode one = api.train("{'dataset': '%s'}".formatted(plain.name));
    JsonNode other =
        api.train("{'dataset': '%s', 'credibility': 'reference'}".formatted(stepped.name));

    assertThat(one.at("/credibility/summary").asString()).contains("only the levels");
    assertThat(other.path("equations")).isEqualTo(one.path("equations"));
    JsonNode reference = allowance(plain, "reference:built-in");
    assertThat(allowance(stepped, "reference:built-in")).isEqualTo(reference);
    assertThat(allowance(stepped, other.path("model").asString()))
        .isEqualTo(allowance(plain, one.path("model").asString()))
        .isNotEqualTo(reference);
  }
}
