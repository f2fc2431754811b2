package io.rollcast.models;

import io.rollcast.cluster.Cluster;
import io.rollcast.cluster.ClusterBackend;
import io.rollcast.cluster.ComputeBackends;
import io.rollcast.counts.CountTable;
import io.rollcast.counts.CountTables;
import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.jobs.JobRun;
import io.rollcast.macro.Economies;
import io.rollcast.platform.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Turns a request into a complete specification, and a specification into a model. */
@Service
public class Training {
  private static final Set<String> COMMON_FIELDS =
      Set.of(
          "family",
          "scheme",
          "defaultAtMonths",
          "repurchases",
          "buckets",
          "partialTolerance",
          "partialBands",
          "compounding",
          "splitPayoffs",
          "seed",
          "note",
          "engine");

  /** Scoring, and a second job, need room beside a training's rows. */
  private static final double HEAP_SHARE = 0.6;

  /** A checked specification, and the data that it is pinned to. */
  public record Plan(
      TrainingRequest specification, @Nullable Revision dataset, Economies.Pin economy) {}

  /** The counts that a plan trains on, and what their selection warns of. */
  public record Counted(MonthlyCounts counts, List<String> warnings) {}

  private final Map<String, Family> families = new TreeMap<>();
  private final Datasets datasets;
  private final Economies economies;
  private final Workers workers;
  private final Scratch scratch;
  private final CountTables tables;
  private final ComputeBackends engines;

  Training(
      List<Family> families,
      Datasets datasets,
      Economies economies,
      Workers workers,
      CountTables tables,
      Scratch scratch,
      ComputeBackends engines) {
    this.engines = engines;
    this.scratch = scratch;
    this.tables = tables;
    families.forEach(family -> this.families.put(family.name(), family));
    this.datasets = datasets;
    this.economies = economies;
    this.workers = workers;
  }

  Family family(@Nullable String name) {
    return Objects.requireNonNull(
        families.get(
            Require.oneOf(
                "family",
                Require.required("family", name),
                families.keySet().toArray(String[]::new))));
  }

  /** Fills in defaults, pins revisions, and refuses what can be seen to be wrong. */
  public Plan plan(TrainingRequest given) {
    Require.text("note", given.note(), 2000);
    Family family = family(Objects.requireNonNullElse(given.family(), LogitFamily.NAME));
    for (String field : given.given()) {
      if (!COMMON_FIELDS.contains(field) && !family.fields().contains(field)) {
        throw new Refusal(
            "inapplicable-field",
            field
                + " does not apply to the family "
                + family.name()
                + ". Leave it out, or choose another family.");
      }
    }
    engines.check(given.engine(), obstacleToCluster(family, given));
    CountTable table = table(given);
    if (table == null && given.dataset() == null && family.fields().contains("countTable")) {
      throw new Refusal("missing-field", "dataset or countTable is required.");
    }
    Revision dataset =
        table == null && family.learnsFromLoans()
            ? datasets.revision(given.dataset(), given.datasetRevision())
            : null;
    int stepMonths =
        dataset != null ? dataset.stepMonths() : table != null ? table.stepMonths() : 1;
    TrainingRequest specification =
        family
            .complete(Presets.apply(table == null ? given : onTable(given, table), stepMonths))
            .orElse(Map.of("family", family.name(), "seed", 1));
    if (stepMonths > 1 && specification.adjacent()) {
      throw new Refusal(
          "inapplicable-field",
          "Adjacent moves are one month's, and the data are quarterly. Set moves to all.");
    }
    Economies.Pin economy = new Economies.Pin(Economies.DEFAULT, 0);
    if (dataset != null) {
      dataset.monthOrLast("month", null); // refuses a dataset with no history
      specification = specification.orElse(Map.of("datasetRevision", dataset.number()));
    }
    if (family.learnsFromLoans()) {
      economy =
          economies.pin(
              given.economy(),
              dataset == null ? Economies.DEFAULT : dataset.economy(),
              given.macroRevision());
      specification =
          specification.orElse(
              Map.of("economy", economy.name(), "macroRevision", economy.revision()));
    }
    Plan plan =
        new Plan(
            specification.orElse(
                specification
                    .schemeChoice()
                    .complete(dataset != null && dataset.summary().payoffCausesKnown())),
            dataset,
            economy);
    TrainingData data = data(plan, selection(plan), loan -> true);
    if (trainer(plan, data) instanceof CountTrainer trainer) {
      if (dataset == null) {
        trainer.check(data.counts(trainer.scheme(), Progress.NONE));
      } else {
        trainer.requirePeriods(mostPeriods(dataset, data.months()));
      }
    }
    return plan;
  }

  private static @Nullable String obstacleToCluster(Family family, TrainingRequest given) {
    if (!family.learnsFromLoans()) {
      return "the family " + family.name() + " reads no loans";
    }
    if (given.countTable() != null) {
      return "a countTable has no loans to divide";
    }
    return LogitFamily.POLYA_GAMMA.equals(given.estimator())
        ? "the polya-gamma estimator draws for each row in turn"
        : null;
  }

  private @Nullable CountTable table(TrainingRequest specification) {
    if (specification.countTable() == null) {
      specification.refuse("without countTable", "countTableRevision");
      return null;
    }
    return tables.get(specification.countTable(), specification.countTableRevision());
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

  /** Reads a plan's transitions, month by month. */
  public Counted count(Plan plan, Progress progress) {
    Selection selection = selection(plan);
    MonthlyCounts counts =
        data(plan, selection, loan -> true).counts(plan.specification().stateScheme(), progress);
    return new Counted(counts, selection.warnings());
  }

  /** The trainer of a plan whose family changes over time. */
  public CountTrainer countTrainer(Plan plan) {
    return (CountTrainer) trainer(plan, data(plan, loan -> true));
  }

  /** Fits a plan on the engine that it names. Stores nothing. */
  TrainedModel train(Plan plan, JobRun run) {
    Revision dataset = plan.dataset();
    if (dataset == null || !ComputeBackends.isSpark(plan.specification().engine())) {
      return train(plan, loan -> true, run);
    }
    Selection selection = selection(plan);
    TrainingData data = data(plan, selection, loan -> true);
    try (ClusterBackend cluster = engines.onCluster(dataset, data.economy(), run)) {
      Cluster.Notes matches = cluster.notes();
      Partitions<LoanPartition> loans =
          Selection.on(cluster.loans(), plan.specification(), data.attributes(), matches);
      TrainedModel trained = trainer(plan, data).train(data.on(loans), run);
      selection.met(matches.all());
      return trained.warning(selection.warnings());
    }
  }

  /** Fits a plan to some of its loans, in this process whatever its engine. Stores nothing. */
  public TrainedModel train(Plan plan, Predicate<LoanHistory> keep, Progress progress) {
    Selection selection = selection(plan);
    TrainingData data = data(plan, selection, keep);
    try (SpillFile spill = new SpillFile(scratch)) {
      return trainer(plan, data)
          .train(data.spilling(spill), progress)
          .warning(selection.warnings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The loans and months that a plan trains on, of those kept. */
  public TransitionSample sample(Plan plan, Predicate<LoanHistory> keep) {
    Selection selection = selection(plan);
    return new TransitionSample(loans(plan, selection, keep), selection.months(), economy(plan));
  }

  TrainingData data(Plan plan, Predicate<LoanHistory> keep) {
    return data(plan, selection(plan), keep);
  }

  private Trainer trainer(Plan plan, TrainingData data) {
    return family(plan.specification().family())
        .trainer(plan.specification(), data.attributes(), data.economy());
  }

  private Selection selection(Plan plan) {
    return new Selection(plan.specification(), attributes(plan), economy(plan));
  }

  private Economy economy(Plan plan) {
    return economies.load(plan.economy()).series();
  }

  private Loans loans(Plan plan, Selection selection, Predicate<LoanHistory> keep) {
    Revision dataset = plan.dataset();
    return dataset == null
        ? Loans.of(List.of())
        : datasets.loans(dataset).where(keep.and(selection::includes));
  }

  private static Map<String, Covariate.Type> attributes(Plan plan) {
    return plan.dataset() == null ? Map.of() : plan.dataset().summary().attributes();
  }

  private TrainingData data(Plan plan, Selection selection, Predicate<LoanHistory> keep) {
    Revision dataset = plan.dataset();
    CountTable table = dataset == null ? table(plan.specification()) : null;
    Economy economy = economy(plan);
    return new TrainingData(
        Partitions.of(new LoanPartition(loans(plan, selection, keep), economy), workers),
        dataset != null ? dataset.stepMonths() : table != null ? table.stepMonths() : 1,
        attributes(plan),
        selection.months(),
        economy,
        (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()),
        table == null ? null : tables.counts(table),
        null);
  }
}
