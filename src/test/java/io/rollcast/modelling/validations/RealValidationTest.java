package io.rollcast.modelling.validations;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.SharedData;
import io.rollcast.TestService;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RealValidationTest {
  private final Api api = TestService.api();

  /** The file has 913 defaults and 1,595 payoffs, and its defaults came in the bust. */
  @Test
  void quarterlySecuritisedLoansAreValidatedByFoldsAndInTheBust() throws IOException {
    String dataset = Api.fresh("securitised");
    api.result(
        api.upload(
            "/datasets/" + dataset + "/imports?wait=120",
            Api.Part.file(SharedData.file("rmbs/dcr.csv")),
            Api.Part.mapping(SharedData.securitisedMapping())));
    String request =
        "{'dataset': '"
            + dataset
            + "', 'model': "
            + api.train(
                    "{'dataset': '"
                        + dataset
                        + "', 'scheme': 'termination', 'covariates': ['creditScore',"
                        + " 'currentLtv']}")
                .path("model");

    JsonNode folds = api.run("/validations", request + ", 'split': {'folds': 3}}");
    JsonNode bust = api.run("/validations", request + ", 'split': {'cutoff': '2006-12'}}");

    assertThat(Api.where(folds.at("/states/0/moves"), "to", "DEFAULT").path("events").asInt())
        .isEqualTo(913);
    assertThat(Api.where(folds.path("sections"), "name", "benchmark").path("verdict").asString())
        .isEqualTo("pass");
    assertThat(folds.at("/backtest/months/1/step").asInt()).isEqualTo(3);
    assertThat(Api.where(bust.path("sections"), "name", "calibration").path("verdict").asString())
        .isEqualTo("fail");
  }
}
