package io.rollcast.modelling.training;

import io.rollcast.data.counts.CountTable;
import io.rollcast.data.counts.CountTables;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.TrainingSelection;
import io.rollcast.engine.compute.Notes;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.training.ModelSpec;
import io.rollcast.engine.training.TimeVaryingSpec;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.cluster.ClusterBackend;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputNames;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.PinnedInputs;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.modelling.training.families.Families;
import io.rollcast.modelling.training.families.Family;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.Settings;
import io.rollcast.platform.jobs.JobRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Turns a request into a complete, pinned plan, and a plan into a model. */
@Service
public class Training {
  /** A checked specification, and the data that it is pinned to. */
  public record Plan(
      TrainingRequest specification, @Nullable Revision dataset, Economies.Pin economy) {}

  /** The counts that a plan trains on, and what their selection warns of. */
  public record Counted(MonthlyCounts counts, List<Warning> warnings) {}

  private record Names(
      @Nullable String dataset,
      @Nullable Integer datasetRevision,
      @Nullable String economy,
      @Nullable Integer macroRevision)
      implements InputNames {}

  private final Families families;
  private final InputResolver inputs;
  private final Datasets datasets;
  private final CountTables tables;
  private final Scratch scratch;
  private final ComputeBackends engines;
  private final int threads;

  Training(
      Families families,
      InputResolver inputs,
      Datasets datasets,
      CountTables tables,
      Scratch scratch,
      ComputeBackends engines,
      Settings settings) {
    threads = settings.engineThreads();
    this.families = families;
    this.inputs = inputs;
    this.datasets = datasets;
    this.tables = tables;
    this.scratch = scratch;
    this.engines = engines;
  }

  /** Fills in defaults, pins revisions, and refuses what can be seen to be wrong. */
  public Plan plan(TrainingRequest given) {
    Require.text("note", given.note(), 2000);
    Family family = families.of(given);
    engines.check(given.engine(), family.obstacleToCluster(given));
    CountTable table = table(given);
    if (table == null && family.learnsFromLoans()) {
      Require.required(
          family.fields().contains("countTable") ? "dataset or countTable" : "dataset",
          given.dataset());
    }
    TrainingRequest request = table == null ? given : onTable(given, table);
    PinnedInputs pinned = new PinnedInputs(null, null, new Economies.Pin(Economies.DEFAULT, 0));
    if (family.learnsFromLoans()) {
      Names names =
          new Names(
              given.dataset(), given.datasetRevision(), given.economy(), given.macroRevision());
      pinned = inputs.pin(names, null, InputResolver.EconomyOf.DATASET);
      request =
          request.orElse(
              Map.of(
                  "economy",
                  pinned.economy().name(),
                  "macroRevision",
                  pinned.economy().revision()));
    }
    Revision dataset = pinned.dataset();
    request =
        family.complete(
            request,
            dataset != null ? dataset.stepMonths() : table != null ? table.stepMonths() : 1);
    if (dataset != null) {
      dataset.monthOrLast("month", null); // refuses a dataset with no history
      request = request.orElse(Map.of("datasetRevision", dataset.number()));
    }
    boolean causesKnown = dataset != null && dataset.summary().payoffCausesKnown();
    Plan plan =
        new Plan(
            request.orElse(request.schemeChoice().complete(causesKnown)),
            dataset,
            pinned.economy());

    TrainingData data = data(plan, selection(plan), loan -> true);
    ModelSpec spec = families.spec(plan.specification());
    spec.check(data);
    if (dataset != null && spec instanceof TimeVaryingSpec varying) {
      varying.trainer(data.economy()).requirePeriods(mostPeriods(dataset, data.months()));
    }
    return plan;
  }

  private @Nullable CountTable table(TrainingRequest specification) {
    if (specification.countTable() == null) {
      specification.refuse("without countTable", "countTableRevision");
      return null;
    }
    return tables.get(specification.countTable(), specification.countTableRevision());
  }

  /** Whether a plan's loans or counts are not real. */
  public boolean isSimulated(Plan plan) {
    CountTable table = table(plan.specification());
    return table != null ? table.simulated() : plan.dataset() != null && plan.dataset().simulated();
  }

  /** Pins a table, and takes over its states. */
  private static TrainingRequest onTable(TrainingRequest given, CountTable table) {
    given.refuse("with countTable", "dataset", "datasetRevision", "filter", "sample");
    TrainingRequest pinned =
        given.orElse(table.scheme()).orElse(Map.of("countTableRevision", table.revision()));
    if (!pinned.schemeChoice().equals(table.scheme())) {
      throw new Refusal(
          "inapplicable-field",
          "The count table "
              + table.name()
              + " has its own states, "
              + table.states()
              + ". Leave the scheme's fields out, or import the table again with them.");
    }
    return pinned;
  }

  /** The chosen months of a dataset's span. Its last starts transitions only in event rows. */
  private static int mostPeriods(Revision dataset, IntPredicate months) {
    int first = Months.parse("month", Objects.requireNonNull(dataset.summary().firstMonth()));
    return (int)
        IntStream.iterate(
                dataset.monthOrLast("month", null),
                month -> month >= first,
                month -> month - dataset.stepMonths())
            .filter(months)
            .count();
  }

  /**
   * Settles the classes that a plan learns from, which takes a pass over a mixed dataset.
   * Unsettled, it learns from first liens.
   *
   * @param warn hears of the loans that are left out
   */
  public Plan inClass(Plan plan, Consumer<Warning> warn) {
    if (plan.dataset() == null || !plan.dataset().summary().mixesClasses()) {
      return plan;
    }
    TrainingClasses classes = TrainingClasses.of(plan.specification(), loans(plan));
    classes.warnings().forEach(warn);
    return new Plan(classes.specification(), plan.dataset(), plan.economy());
  }

  /** Reads a plan's transitions, month by month. */
  public Counted count(Plan plan, Progress progress) {
    TrainingSelection selection = selection(plan);
    MonthlyCounts counts =
        data(plan, selection, loan -> true).counts(plan.specification().stateScheme(), progress);
    return new Counted(counts, selection.warnings());
  }

  /** The trainer of a plan whose family changes over time. */
  public CountTrainer countTrainer(Plan plan) {
    return ((TimeVaryingSpec) families.spec(plan.specification())).trainer(loans(plan).economy());
  }

  /** Why a cluster could not fit a specification, as a clause; null if it could. */
  public @Nullable String clusterObstacle(TrainingRequest specification) {
    return families.of(specification).obstacleToCluster(specification);
  }

  /** Fits a plan on the engine that it names. Stores nothing. */
  TrainedModel train(Plan plan, JobRun run, Progress progress) {
    Revision dataset = plan.dataset();
    if (dataset == null || !ComputeBackends.isSpark(plan.specification().engine())) {
      return train(plan, loan -> true, progress);
    }
    try (ClusterBackend cluster = engines.onCluster(dataset, loans(plan).economy(), run)) {
      return train(plan, LoanPartition.Choice.ALL, cluster, progress);
    }
  }

  /** Fits a plan to some of its loans, on a cluster that has its dataset. Stores nothing. */
  public TrainedModel train(
      Plan plan, LoanPartition.Choice keep, ClusterBackend cluster, Progress progress) {
    TrainingSelection selection = selection(plan);
    TrainingData data = data(plan, selection, keep);
    Notes matches = cluster.notes();
    Partitions<LoanPartition> loans =
        selection.on(LoanPartition.where(cluster.loans(), keep), matches);
    TrainedModel trained = families.spec(plan.specification()).train(data.on(loans), progress);
    selection.met(matches.all());
    return trained.raising(selection.warnings());
  }

  /** Fits a plan to some of its loans, in this process whatever its engine. Stores nothing. */
  public TrainedModel train(Plan plan, Predicate<LoanHistory> keep, Progress progress) {
    TrainingSelection selection = selection(plan);
    TrainingData data = data(plan, selection, keep);
    try (SpillFile spill = new SpillFile(scratch)) {
      ModelSpec spec = families.spec(plan.specification());
      Revision dataset = plan.dataset();
      TrainedModel trained =
          dataset != null && families.holdsRows(plan.specification())
              ? TrainingMemory.train(
                  plan.specification(),
                  dataset.summary().loanMonths(),
                  threads,
                  data.spilling(spill),
                  within -> spec.train(within, progress))
              : spec.train(data, progress);
      return trained.raising(selection.warnings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The loans and months that a plan trains on, of those kept. */
  public TransitionSample sample(Plan plan, Predicate<LoanHistory> keep) {
    TrainingSelection selection = selection(plan);
    Loans loans = plan.dataset() == null ? Loans.of(List.of()) : datasets.loans(plan.dataset());
    return new TransitionSample(
        loans.where(keep.and(selection::includes)), selection.months(), loans(plan).economy());
  }

  /** The same, of its dataset's loans wherever they are. */
  public Partitions<TransitionSample> sample(Plan plan, Partitions<LoanPartition> loans) {
    TrainingSelection selection = selection(plan);
    return TransitionSample.of(selection.on(loans, null), selection.months());
  }

  private LoanData loans(Plan plan) {
    return inputs.load(new PinnedInputs(null, plan.dataset(), plan.economy())).loans();
  }

  private TrainingSelection selection(Plan plan) {
    LoanData loans = loans(plan);
    return new TrainingSelection(
        plan.specification().selection(), loans.attributes(), loans.economy());
  }

  private TrainingData data(Plan plan, TrainingSelection selection, Predicate<LoanHistory> keep) {
    TrainingData data =
        TrainingData.of(selection.here(loans(plan), keep)).during(selection.months());
    if (plan.dataset() != null && plan.dataset().summary().tapeRules().isByQuarter(data.months())) {
      data = data.ofQuarterEnds();
    }
    CountTable table = table(plan.specification());
    return table == null ? data : data.counted(tables.counts(table));
  }
}
