package io.rollcast.models;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.Trained;
import io.rollcast.engine.model.TrainingData;
import io.rollcast.macro.Economies;
import io.rollcast.platform.Given;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Turns a request into a complete specification, and a specification into a model. */
@Service
public class Training {
  private static final Set<String> COMMON_FIELDS =
      Set.of("family", "scheme", "defaultAtMonths", "repurchases", "seed", "note");
  private static final Map<String, Object> COMMON_DEFAULTS =
      Map.of(
          "family",
          LogitFamily.NAME,
          "scheme",
          StateScheme.DELINQUENCY,
          "defaultAtMonths",
          StateScheme.DEFAULT_AT_MONTHS,
          "repurchases",
          "censored",
          "seed",
          1);

  /** Two jobs may train at once, and scoring needs room beside them. */
  private static final double HEAP_SHARE = 0.6;

  /** A checked specification, and the data that it is pinned to. */
  record Plan(Specification specification, @Nullable Revision dataset, Economies.Pin economy) {}

  private final Map<String, Family> families = new TreeMap<>();
  private final Datasets datasets;
  private final Economies economies;
  private final Workers workers;

  Training(List<Family> families, Datasets datasets, Economies economies, Workers workers) {
    families.forEach(family -> this.families.put(family.name(), family));
    this.datasets = datasets;
    this.economies = economies;
    this.workers = workers;
  }

  Family family(@Nullable String name) {
    return Objects.requireNonNull(
        families.get(
            Given.oneOf(
                "family",
                Given.required("family", name),
                families.keySet().toArray(String[]::new))));
  }

  /** Fills in defaults, pins revisions, and refuses what can be seen to be wrong. */
  Plan plan(Specification given) {
    Given.text("note", given.note(), 2000);
    Specification specification = given.orElse(COMMON_DEFAULTS);
    Family family = family(specification.family());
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
    specification = specification.orElse(family.defaults(specification));
    Revision dataset = null;
    Economies.Pin economy = new Economies.Pin(Economies.DEFAULT, 0);
    if (family.learnsFromLoans()) {
      dataset = datasets.revision(given.dataset(), given.datasetRevision());
      dataset.monthOrLast("month", null); // refuses a dataset with no history
      specification = specification.orElse(Map.of("datasetRevision", dataset.number()));
      if (family.fields().contains("economy")) {
        economy = economies.pin(given.economy(), dataset.economy(), given.macroRevision());
        specification =
            specification.orElse(
                Map.of("economy", economy.name(), "macroRevision", economy.revision()));
      }
    }
    Plan plan = new Plan(specification, dataset, economy);
    family.trainer(specification, attributes(plan), economies.load(economy).series());
    return plan;
  }

  Trained train(Plan plan, Predicate<LoanHistory> keep, Progress progress) {
    Revision dataset = plan.dataset();
    Economy economy = economies.load(plan.economy()).series();
    TrainingData data =
        new TrainingData(
            dataset == null ? Loans.of(List.of()) : datasets.loans(dataset).where(keep),
            dataset == null ? 1 : dataset.stepMonths(),
            attributes(plan),
            month -> true,
            economy,
            workers,
            (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()));
    return family(plan.specification().family())
        .trainer(plan.specification(), data.attributes(), economy)
        .train(data, progress);
  }

  /** Fits a stored version's specification afresh, to some of a dataset's loans. Stores nothing. */
  public Trained refit(
      Version version,
      Revision dataset,
      Economies.Pin economy,
      Predicate<LoanHistory> keep,
      Progress progress) {
    return train(new Plan(version.description().specification(), dataset, economy), keep, progress);
  }

  private static Map<String, Covariate.Type> attributes(Plan plan) {
    return plan.dataset() == null ? Map.of() : plan.dataset().summary().attributes();
  }
}
