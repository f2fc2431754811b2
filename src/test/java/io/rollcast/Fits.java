package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** Compares a version's equations with another program's. */
public final class Fits {
  private Fits() {}

  public static void assertSame(JsonNode actual, JsonNode expected, double relative) {
    assertThat(expected.size()).isPositive();
    for (JsonNode theirs : expected) {
      JsonNode ours = Api.where(actual, "from", theirs.path("from").asString());
      for (String figure : List.of("observations", "logLikelihood", "aic", "bic")) {
        if (theirs.has(figure)) {
          assertClose(ours, theirs, figure, relative);
        }
      }
      assertThat(ours.path("coefficients").size()).isEqualTo(theirs.path("coefficients").size());
      for (JsonNode coefficient : theirs.path("coefficients")) {
        JsonNode own =
            ours.path("coefficients")
                .valueStream()
                .filter(
                    each ->
                        each.path("to").equals(coefficient.path("to"))
                            && each.path("term").equals(coefficient.path("term")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + coefficient));
        assertClose(own, coefficient, "estimate", relative);
        assertClose(own, coefficient, "standardError", relative);
      }
    }
  }

  private static void assertClose(JsonNode ours, JsonNode theirs, String figure, double relative) {
    assertThat(ours.path(figure).asDouble())
        .as("%s of %s %s %s", figure, theirs.path("from"), theirs.path("to"), theirs.path("term"))
        .isCloseTo(theirs.path(figure).asDouble(), withinPercentage(100 * relative));
  }
}
