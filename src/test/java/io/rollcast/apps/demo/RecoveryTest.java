package io.rollcast.apps.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RecoveryTest {
  private final Api api = TestService.api();

  /** Through the files, the database and the covariates, so that a fault in any of them shows. */
  @Test
  void trainingRecoversTheSimulatorsCoefficients(@TempDir Path directory) throws IOException {
    SimulatedFiles files =
        SimulatedFiles.write(directory, SimulatedFiles.Layout.TWO_FILE, 600_000, 2);
    api.result(api.upload("/macro/imports?wait=60&economy=recovery", List.of(files.economyFile())));
    api.result(
        api.upload("/datasets/recovery/imports?wait=120&economy=recovery", files.loanFiles()));

    JsonNode equations =
        api.train(
                "{'dataset': 'recovery', 'penalty': 'none', 'minEvents': 1, 'covariates': ['"
                    + String.join("', '", TrueModel.COVARIATES)
                    + "']}")
            .path("equations");

    List<Double> errors = new ArrayList<>();
    for (int behind = 0; behind < equations.size(); behind++) {
      for (JsonNode coefficient : equations.get(behind).path("coefficients")) {
        TrueModel.Move move =
            TrueModel.movesFrom(behind).stream()
                .filter(each -> each.toState().equals(coefficient.path("to").asString()))
                .findFirst()
                .orElseThrow();
        errors.add(
            Math.abs(
                    coefficient.path("estimate").asDouble()
                        - move.coefficient(coefficient.path("term").asString()))
                / coefficient.path("standardError").asDouble());
      }
    }
    assertThat(errors).hasSize(205).allMatch(error -> error < 4);
    assertThat((double) errors.stream().filter(error -> error < 2).count() / errors.size())
        .isBetween(0.91, 0.99);
  }

  @Test
  void bothLayoutsHoldTheSameBook(@TempDir Path directory) throws IOException {
    List<JsonNode> fits = new ArrayList<>();
    for (SimulatedFiles.Layout layout : SimulatedFiles.Layout.values()) {
      SimulatedFiles files =
          SimulatedFiles.write(directory.resolve(layout.name()), layout, 20_000, 1);
      String dataset = Api.fresh("layout");
      assertThat(
              api.result(
                      api.upload(
                          "/datasets/" + dataset + "/imports?wait=60&economy=simulated",
                          files.loanFiles()))
                  .path("loanMonths")
                  .asLong())
          .isEqualTo(files.loanMonths());
      fits.add(api.train("{'dataset': '" + dataset + "'}").path("equations"));
    }
    assertThat(fits.get(0)).isEqualTo(fits.get(1));
  }

  @Test
  void theDemoPassesThroughABust() {
    double boom =
        api.get("/datasets/demo/transitions?from=2004-01&to=2006-12")
            .ok()
            .at("/probabilities/1/2")
            .asDouble();
    double bust =
        api.get("/datasets/demo/transitions?from=2009-01&to=2011-12")
            .ok()
            .at("/probabilities/1/2")
            .asDouble();

    assertThat(bust).isGreaterThan(2 * boom);
    assertThat(api.get("/datasets/demo").ok().path("simulated").asBoolean()).isTrue();
  }
}
