package io.rollcast.modelling.monitoring;

import io.rollcast.data.datasets.Arrivals;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.validation.Grader;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.inputs.InputNames;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.inputs.PinnedInputs;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.monitoring.Grades.Graded;
import io.rollcast.modelling.training.Training;
import io.rollcast.modelling.training.TrainingWindows;
import io.rollcast.platform.Memory;
import io.rollcast.platform.StoredJson;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Brings a model's grades on a dataset up to date, working out only the months that changed. */
@Service
class Monitor {
  /** The months that are graded, counted back from the last. */
  static final int MONTHS = 36;

  /** A training profile's samples, and a ranking for each month. */
  private static final long MOST_BYTES = 96 * Memory.MB;

  private static final long BYTES_A_ROW = 200;

  private final ModelRegistry registry;
  private final Datasets datasets;
  private final Arrivals arrivals;
  private final InputResolver resolver;
  private final Training training;
  private final TrainingWindows windows;
  private final StoredGrades stored;

  Monitor(
      ModelRegistry registry,
      Datasets datasets,
      Arrivals arrivals,
      InputResolver resolver,
      Training training,
      TrainingWindows windows,
      StoredGrades stored) {
    this.registry = registry;
    this.datasets = datasets;
    this.arrivals = arrivals;
    this.resolver = resolver;
    this.training = training;
    this.windows = windows;
    this.stored = stored;
  }

  private record Names(
      @Nullable String dataset,
      @Nullable Integer datasetRevision,
      @Nullable String economy,
      @Nullable Integer macroRevision)
      implements InputNames {}

  /** A month that has to be worked out. */
  private record Due(int month, boolean inHindsight, String basis) {}

  /** A version, with the data that it is graded on. */
  private record Entrant(PinnedInputs pinned, Training.@Nullable Plan learnt, List<Due> due) {}

  Monitoring read(String model, String datasetName, Progress progress) {
    LoadedModel champion = registry.resolve(model + "@champion");
    String name = champion.builtIn() ? BuiltInModel.OWN_NAME : model;
    // Read first, so that a change made meanwhile leaves the grades stale and not wrong.
    String stamp = stored.stamp(name, datasetName);
    Revision dataset = datasets.revision(datasetName, null);
    StoredGrades.Row earlier = stored.read(name, dataset);
    Grades grades = earlier.grades();
    if (!stamp.equals(earlier.stamp()) || grades.refusal() != null) {
      try {
        grades = grade(champion, name, dataset, grades, progress);
      } catch (Refusal refusal) {
        stored.write(
            name, dataset, stamp, new Grades(List.of(), 1, null, List.of(), refusal.detail()));
        throw refusal;
      }
      stored.write(name, dataset, stamp, grades);
    }
    return Monitoring.of(champion, datasetName, grades, windows.withdrawnUnder(champion));
  }

  private Grades grade(
      LoadedModel champion, String name, Revision dataset, Grades earlier, Progress progress) {
    dataset.requireStep(champion.model().stepMonths());
    Arrivals.Calendar calendar = arrivals.of(dataset);
    Champions champions =
        new Champions(
            champion.builtIn() ? List.of() : registry.championMoves(name),
            champion.key().version());
    Map<String, Graded> known = new HashMap<>();
    earlier.months().forEach(month -> known.put(month.basis(), month));
    Map<Integer, Graded> months = new TreeMap<>();
    Map<Integer, Entrant> entrants = new LinkedHashMap<>();
    int step = dataset.stepMonths();
    int closed = calendar.lastClosed();
    for (int month = closed - MONTHS + step; month <= closed; month += step) {
      Instant firstTape = calendar.first(month).orElse(null);
      if (firstTape == null) {
        continue;
      }
      Champions.Answering answering = champions.of(month - step + 1, firstTape);
      Entrant entrant =
          entrants.computeIfAbsent(
              answering.version(), version -> entrant(registry.get(name, version), dataset));
      String basis =
          StoredJson.fingerprint(
              List.of(month, answering, entrant.pinned.economy(), calendar.upTo(month)));
      if (known.containsKey(basis)) {
        months.put(month, known.get(basis));
      } else if (!hasLearnt(entrant.learnt, dataset, month, answering.inHindsight())) {
        entrant.due.add(new Due(month, answering.inHindsight(), basis));
      }
    }
    List<Warning> warnings = months.isEmpty() ? List.of() : earlier.warnings();
    for (Entrant entrant : entrants.values()) {
      if (!entrant.due.isEmpty()) {
        warnings = work(entrant, dataset, months, progress);
      }
    }
    return new Grades(
        List.copyOf(months.values()),
        step,
        closed < dataset.monthOrLast("month", null) ? dataset.summary().lastMonth() : null,
        warnings,
        null);
  }

  private Entrant entrant(LoadedModel version, Revision dataset) {
    return new Entrant(
        resolver.pin(
            new Names(dataset.name(), dataset.number(), null, null),
            version,
            InputResolver.EconomyOf.MODEL),
        windows.planOf(version),
        new ArrayList<>());
  }

  /** In hindsight, another dataset's months count too, since it may hold the same loans. */
  private static boolean hasLearnt(
      Training.@Nullable Plan learnt, Revision dataset, int month, boolean inHindsight) {
    return learnt != null
        && (inHindsight || dataset.name().equals(learnt.specification().dataset()))
        && month <= TrainingWindows.lastLearnt(learnt);
  }

  /** Grades a version's due months in one pass, and returns what they warn of. */
  private List<Warning> work(
      Entrant entrant, Revision dataset, Map<Integer, Graded> months, Progress progress) {
    Memory.allow(Math.min(MOST_BYTES, BYTES_A_ROW * dataset.summary().loanMonths()));
    LoadedInputs inputs = resolver.load(entrant.pinned);
    List<Warning> warnings = inputs.caveats();
    BitSet starts = new BitSet();
    entrant.due.forEach(due -> starts.set(due.month - dataset.stepMonths()));
    Training.Plan learnt = entrant.learnt;
    // A forecast of each month's matrix is meant to differ from those of training, so has no drift.
    Grader.Grades found =
        Grader.grade(
            inputs.model().model(),
            TransitionSample.of(
                inputs.inClass(inputs.loans().partitions(), "Monitoring", warnings),
                (IntPredicate) starts::get),
            learnt == null || inputs.model().model() instanceof Dated
                ? null
                : training.sample(learnt, loansOf(learnt)),
            progress);
    for (Due due : entrant.due) {
      months.put(
          due.month,
          new Graded(
              due.month,
              inputs.model().key().version(),
              due.inHindsight,
              dataset.number(),
              entrant.pinned.economy().revision(),
              due.basis,
              found.months().get(due.month)));
    }
    warnings.addAll(found.warnings());
    return warnings;
  }

  private Partitions<LoanPartition> loansOf(Training.Plan plan) {
    return resolver
        .load(new PinnedInputs(null, plan.dataset(), plan.economy()))
        .loans()
        .partitions();
  }
}
