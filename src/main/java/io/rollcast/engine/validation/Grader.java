package io.rollcast.engine.validation;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.validation.tally.Batch;
import io.rollcast.engine.validation.tally.Cautions;
import io.rollcast.engine.validation.tally.Contest;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.MonthTally;
import io.rollcast.engine.validation.tally.Pairing;
import io.rollcast.engine.validation.tally.TrainingProfile;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Grades a model in use, month by month, or against a rival. Not public API. */
public final class Grader {
  /**
   * No transition counts as more than ten times likelier under one model. One that a model rules
   * out would otherwise weigh as much as fifty that it underrates by half.
   */
  private static final double MOST_GAP = Math.log(10);

  /** By the month that the moves end in. */
  public record Grades(Map<Integer, MonthGrade> months, List<Warning> warnings) {}

  /**
   * A model against its rival, on the same transitions.
   *
   * @param gap its difference is above 0 where the rival wins; null if too few loans moved
   * @param months the model's own
   */
  public record Match(Contest.@Nullable Gap gap, List<MonthGrade> months) {}

  private record Tallies(MonthTally months, Cautions cautions, @Nullable Pairing rivalry)
      implements Batch.Tally<Tallies> {
    @Override
    public Runnable read(Batch batch) {
      return batch.readBy(months, cautions, rivalry);
    }

    @Override
    public void merge(Tallies next) {
      months.merge(next.months);
      cautions.merge(next.cautions);
      if (rivalry != null) {
        rivalry.merge(Objects.requireNonNull(next.rivalry));
      }
    }
  }

  private Grader() {}

  /** {@code training} is what drift is measured from; null if that is not known. */
  public static Grades grade(
      TransitionModel model,
      Partitions<TransitionSample> scored,
      @Nullable Partitions<TransitionSample> training,
      Progress progress) {
    Folds folds = Folds.of(model);
    Batch.Blank<TrainingProfile.Beside> beside =
        training == null
            ? null
            : Batch.tally(
                    folds,
                    training,
                    () -> new TrainingProfile(model.inputs()),
                    progress.part(0, 0.5))
                .beside();
    Tallies tallies =
        Batch.tally(
            folds,
            scored,
            () -> new Tallies(new MonthTally(beside), new Cautions(), null),
            progress.part(0.5, 1));
    return new Grades(grades(model, tallies), tallies.cautions.warnings());
  }

  public static Match match(Folds folds, Partitions<TransitionSample> scored, Progress progress) {
    Tallies tallies =
        Batch.tally(
            folds,
            scored,
            () ->
                new Tallies(
                    new MonthTally(null), new Cautions(), new Pairing(folds, null, MOST_GAP)),
            progress);
    return new Match(
        Objects.requireNonNull(tallies.rivalry).ofBusyStates(Thresholds.DEFAULT.minEvents()),
        List.copyOf(grades(folds.first(), tallies).values()));
  }

  private static Map<Integer, MonthGrade> grades(TransitionModel model, Tallies tallies) {
    Map<Integer, MonthGrade> grades = new TreeMap<>();
    tallies
        .months
        .months()
        .forEach(
            (start, month) -> grades.put(start + model.stepMonths(), MonthGrade.of(model, month)));
    return grades;
  }
}
