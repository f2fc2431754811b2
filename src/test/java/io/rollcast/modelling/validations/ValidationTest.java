package io.rollcast.modelling.validations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ValidationTest {
  private final Api api = TestService.api();

  @Test
  void aSplitHoldsOutWholeLoansAndRefitsOnTheRest() {
    JsonNode whole = api.run("/validations", "{'model': 'demo', 'dataset': 'demo'}");
    JsonNode split =
        api.run("/validations", "{'model': 'demo', 'dataset': 'demo', 'split': {'share': 0.3}}");

    for (String count : List.of("loans", "observations")) {
      assertThat(split.path(count).asLong() + split.path("inSample").path(count).asLong())
          .isEqualTo(whole.path(count).asLong());
    }
    assertThat(split.path("loans").asDouble() / whole.path("loans").asDouble())
        .isCloseTo(0.3, within(0.03));
    // A logit with free intercepts matches the observed shares on its own training rows, and only
    // there.
    JsonNode trained = split.at("/inSample/states/0/moves/0");
    JsonNode heldOut = split.at("/states/0/moves/0");
    assertThat(trained.path("predicted").asDouble())
        .isCloseTo(trained.path("observed").asDouble(), within(1e-9));
    assertThat(heldOut.path("predicted").asDouble())
        .isNotCloseTo(heldOut.path("observed").asDouble(), within(1e-7));
  }

  @Test
  void movesThatAModelCannotMakeAreChargedAndReported() {
    String dataset =
        api.dataset(
            """
            loan_id,month,months_delinquent
            A,2020-01,2
            A,2020-02,0
            A,2020-03,1
            """);
    JsonNode adjacent =
        api.train("{'dataset': '" + dataset + "', 'family': 'empirical', 'moves': 'adjacent'}")
            .path("model");
    JsonNode never =
        api.train(
                "{'family': 'given-matrix', 'states': ['CURRENT', 'D30'], 'matrix': [[1, 0], [0,"
                    + " 1]]}")
            .path("model");

    JsonNode regrouped =
        api.run("/validations", "{'model': " + adjacent + ", 'dataset': '" + dataset + "'}");
    JsonNode ruledOut =
        api.run("/validations", "{'model': " + never + ", 'dataset': '" + dataset + "'}");

    assertThat(regrouped.path("logLoss").asDouble()).isZero();
    assertThat(Api.texts(regrouped.path("warnings")))
        .singleElement()
        .asString()
        .startsWith("1 transition: The move skipped a state");
    assertThat(ruledOut.path("logLoss").asDouble()).isCloseTo(15 * Math.log(10), within(1e-9));
    assertThat(Api.texts(ruledOut.path("warnings")))
        .hasSize(3)
        .anyMatch(warning -> warning.contains("ruled the move out"));
    assertThat(ruledOut.at("/states/0/moves/0/auc").isNull()).isTrue();
  }
}
