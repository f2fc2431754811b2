package io.rollcast.modelling.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.training.ModelSpec;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.PinnedInputs;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.modelling.training.families.Families;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.Settings;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(AsService.class)
class SpillTest {
  private final Training training = TestService.bean(Training.class);

  /** Memory for about 2,000 of the rows, on one thread, against all in memory on every core. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'sample': 0.2",
        "'sample': 0.2, 'preset': 'yang'",
        "'sample': 0.2, 'covariates': ['spline(currentLtv, 3)', 'log(balance)', 'purpose', 'dti'],"
            + " 'missing': 'drop', 'weights': 'loanAge'"
      })
  void rowsOnDiskGiveTheSameBitsAndLeaveNoFile(String fields) throws IOException {
    Training.Plan plan =
        training.plan(
            StoredJson.read(
                ("{'dataset': 'demo', " + fields + "}").replace('\'', '"'), TrainingRequest.class));
    LoanData demo =
        TestService.bean(InputResolver.class)
            .load(new PinnedInputs(null, plan.dataset(), plan.economy()))
            .loans();
    TransitionSample sample = training.sample(plan, loan -> true);
    ModelSpec spec = TestService.bean(Families.class).spec(plan.specification());
    TrainingData cramped =
        new TrainingData(
            LoanData.streamed(
                sample.loans(), demo.economy(), 1, demo.attributes(), Workers.CALLING_THREAD),
            month -> true,
            400_000,
            null,
            null,
            false);

    assertThatThrownBy(() -> spec.train(cramped, Progress.NONE))
        .hasMessageContaining("Memory holds");

    Path scratch = TestService.bean(Settings.class).directory().resolve("scratch");
    try (SpillFile spill = new SpillFile(TestService.bean(Scratch.class))) {
      assertThat(StoredJson.write(spec.train(cramped.spilling(spill), Progress.NONE)))
          .isEqualTo(StoredJson.write(training.train(plan, loan -> true, Progress.NONE)));
      assertThat(spills(scratch)).isOne();
    }
    assertThat(spills(scratch)).isZero();
  }

  private static long spills(Path scratch) throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      return files.filter(file -> file.endsWith("rows")).count();
    }
  }
}
