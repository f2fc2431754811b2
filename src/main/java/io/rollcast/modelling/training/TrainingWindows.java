package io.rollcast.modelling.training;

import io.rollcast.data.datasets.Arrivals;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.Reach;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The months that a version learns from. A transition belongs to the month that it starts in. */
@Component
public class TrainingWindows {
  private static final int MOST_MONTHS = 1200;

  private final Datasets datasets;
  private final Arrivals arrivals;

  TrainingWindows(Datasets datasets, Arrivals arrivals) {
    this.datasets = datasets;
    this.arrivals = arrivals;
  }

  /**
   * Writes out the window of a request that is sent unchanged month after month: with lastMonths or
   * promote. It ends before a month that is still open.
   */
  TrainingRequest settle(TrainingRequest given) {
    Integer lastMonths = given.lastMonths();
    if (lastMonths == null && given.promote() == null) {
      return given;
    }
    if (given.dataset() == null) {
      given.refuse("without dataset", "lastMonths", "promote");
    }
    Revision dataset = datasets.revision(given.dataset(), given.datasetRevision());
    int step = dataset.stepMonths();
    int closed = arrivals.of(dataset).lastClosed();
    TrainingRequest settled =
        given.without("lastMonths").with(Map.of("datasetRevision", dataset.number()));
    if (closed < dataset.monthOrLast("month", null)) {
      settled = settled.orElse(Map.of("to", Months.format(closed - step)));
    }
    if (lastMonths == null) {
      return settled;
    }
    given.refuse("with lastMonths", "from", "to");
    Require.between("lastMonths", lastMonths, step, MOST_MONTHS);
    return settled.with(
        Map.of("from", Months.format(Math.max(Months.EARLIEST, closed - lastMonths))));
  }

  /** A warning if a plan's transitions end on a tape that came before its month had. */
  List<Warning> openMonthIn(Training.Plan plan) {
    Revision dataset = plan.dataset();
    return dataset == null || lastLearnt(plan) <= arrivals.of(dataset).lastClosed()
        ? List.of()
        : List.of(FitMessage.MONTH_OPEN.say(Months.format(lastLearnt(plan))));
  }

  /** What a version was fitted on; null unless that is a dataset here. */
  public Training.@Nullable Plan planOf(LoadedModel version) {
    ModelVersion.Provenance origin = version.description().provenance();
    if (origin.dataset() == null || version.imported()) {
      return null;
    }
    return new Training.Plan(
        version.description().specification(),
        Reach.behindModel(() -> datasets.revision(origin.dataset(), origin.datasetRevision())),
        new Economies.Pin(origin.economy(), origin.macroRevision()));
  }

  /** One for each import that a version learnt from, and that has been withdrawn since. */
  public List<Warning> withdrawnUnder(LoadedModel version) {
    Training.Plan plan = planOf(version);
    Revision then = plan == null ? null : plan.dataset();
    if (then == null) {
      return List.of();
    }
    List<Integer> now = Reach.behindModel(() -> datasets.revision(then.name(), null)).imports();
    return then.imports().stream()
        .filter(number -> !now.contains(number))
        .map(number -> FitMessage.LEARNT_FROM_WITHDRAWN.say(number, then.name()))
        .toList();
  }

  /** The latest month whose tape a plan's transitions end on. */
  public static int lastLearnt(Training.Plan plan) {
    Revision dataset = Objects.requireNonNull(plan.dataset());
    return Math.min(
        dataset.monthOrLast("month", null),
        Period.parse(null, plan.specification().to()).last() + dataset.stepMonths());
  }
}
