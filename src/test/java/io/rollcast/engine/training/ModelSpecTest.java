package io.rollcast.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.DefaultCovariates;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.hazard.SimulatedSpells;
import io.rollcast.engine.model.logit.Anchor;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.platform.StoredJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The specs from plain Java, with no service. */
class ModelSpecTest {
  private static final StateScheme SCHEME = StateScheme.termination();
  private static final List<LoanHistory> LOANS =
      new SimulatedSpells(Link.LOGIT, 1, 0).loans(600, 1);
  private static final PublishedSeries UNEMPLOYMENT =
      new PublishedSeries(
          PublishedSeries.UNEMPLOYMENT,
          PublishedSeries.NATION,
          "test",
          1,
          Months.of(2009, 1),
          IntStream.range(0, 48).mapToDouble(month -> 5 + month / 10.0).toArray());
  private static final TrainingData DATA =
      TrainingData.of(LoanData.of(LOANS, new Economy(List.of(UNEMPLOYMENT), Map.of())));

  static Stream<ModelSpec> specs() {
    return Stream.of(
        LogitSpec.of(SCHEME).withTerms("creditScore", "spline(interestRate, 3)"),
        HazardLogitSpec.of(SCHEME).withTerms("creditScore"),
        CoxSpec.of(SCHEME).withTerms("creditScore"),
        GroupedHazardSpec.of(SCHEME).withTerms("creditScore"),
        EmpiricalSpec.of(SCHEME),
        GivenMatrixSpec.of(SCHEME, new double[][] {{0.97, 0.02, 0.01}, {0, 1, 0}, {0, 0, 1}}),
        GivenCurvesSpec.standard(150, 100),
        GreySpec.of(SCHEME),
        ArimaSpec.of(SCHEME),
        RegimeSpec.of(SCHEME),
        MarkovSwitchingSpec.of(SCHEME),
        new ScoreDrivenSpec(SCHEME, Dynamics.GAS, 30, 0, new Reversion(12, 12), 1));
  }

  @ParameterizedTest
  @MethodSource("specs")
  void aSpecAndItsModelSurviveJavaSerialization(ModelSpec spec) {
    TransitionModel model = spec.train(DATA, Progress.NONE).model();

    assertThat(model.scheme()).isEqualTo(spec.scheme());
    assertThat(StoredJson.write(copy(copy(spec).train(DATA, Progress.NONE).model())))
        .isEqualTo(StoredJson.write(model));
  }

  @SuppressWarnings("unchecked") // a copy has its original's class
  private static <T> T copy(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
      out.flush();
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aSpecCannotBeBuiltWrong() {
    assertThatThrownBy(() -> new GreySpec(SCHEME, 2, new Reversion(3, 12), 1))
        .hasMessage("window is 2; give 4 to 120.");
    assertThatThrownBy(() -> CoxSpec.of(StateScheme.delinquency()))
        .hasMessageContaining("need the termination scheme");
    assertThatThrownBy(() -> new EmpiricalSpec(SCHEME, true))
        .hasMessageContaining("Adjacent moves need");
    assertThatThrownBy(() -> GivenCurvesSpec.standard(1.5, 100))
        .hasMessageContaining("looks like a multiple");
  }

  @Test
  void trainingChecksTheDataFirst() {
    assertThatThrownBy(
            () -> LogitSpec.of(SCHEME).withTerms("refinanceIncentive").train(DATA, Progress.NONE))
        .hasMessageContaining("which is not loaded");
  }

  @Test
  void theDefaultCovariatesThatWereLeftOutAreAFinding() {
    for (ModelSpec spec : List.of(LogitSpec.of(SCHEME), GroupedHazardSpec.of(SCHEME))) {
      TrainedModel trained = spec.train(DATA, Progress.NONE);
      DefaultCovariates defaults = Objects.requireNonNull(trained.finding(DefaultCovariates.class));

      assertThat(defaults.chosen()).isEqualTo(trained.covariates()).contains("creditScore");
      assertThat(defaults.noSeries()).contains("refinanceIncentive");
      assertThat(trained.raised()).containsAll(defaults.warnings());
    }
  }

  @Test
  void aPriorBringsItsOwnTerms() {
    TransitionModel first =
        LogitSpec.of(SCHEME).withTerms("creditScore").train(DATA, Progress.NONE).model();
    LogitSpec near = LogitSpec.near(Anchor.of("first", first));

    assertThat(near.train(DATA, Progress.NONE).model().inputs())
        .extracting(Input::name)
        .containsExactly("creditScore");
    assertThatThrownBy(() -> near.withTerms("interestRate"))
        .hasMessageContaining("prior does not apply");
  }
}
