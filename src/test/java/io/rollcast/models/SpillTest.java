package io.rollcast.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.TestService;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.Settings;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    TrainingData data = training.data(plan, loan -> true);
    Trainer trainer =
        training
            .family(plan.specification().family())
            .trainer(plan.specification(), data.attributes(), data.economy());
    TrainingData cramped =
        new TrainingData(
            training.sample(plan, loan -> true).loans(),
            1,
            data.attributes(),
            data.months(),
            data.economy(),
            Workers.CALLING_THREAD,
            400_000);
    assertThatThrownBy(() -> trainer.train(cramped, Progress.NONE))
        .hasMessageContaining("Memory holds");

    Path scratch = TestService.bean(Settings.class).directory().resolve("scratch");
    try (SpillFile spill = new SpillFile(TestService.bean(Scratch.class))) {
      assertThat(StoredJson.write(trainer.train(cramped.spilling(spill), Progress.NONE)))
          .isEqualTo(StoredJson.write(trainer.train(data, Progress.NONE)));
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
