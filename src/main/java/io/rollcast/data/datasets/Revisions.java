package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.tape.TapeHeader;
import io.rollcast.data.datasets.imports.ImportOrder;
import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Reach;
import io.rollcast.platform.database.Locks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Adds revisions to datasets. Drafting and publishing happen in the caller's one transaction. */
@Component
class Revisions {
  /** The next revision of a dataset, which is locked until the transaction ends. */
  record Draft(DatasetRow dataset, int number, List<Integer> imports, Economies.Edition economy) {
    Revision revision(Summary summary) {
      return new Revision(
          dataset.id,
          dataset.name,
          number,
          imports,
          dataset.stepMonths,
          dataset.economy,
          dataset.simulated,
          summary);
    }
  }

  private final Datasets catalogue;
  private final DatasetRows datasets;
  private final RevisionRows revisions;
  private final Economies economies;
  private final Locks locks;
  private final ApplicationEventPublisher events;

  Revisions(
      Datasets catalogue,
      DatasetRows datasets,
      RevisionRows revisions,
      Economies economies,
      Locks locks,
      ApplicationEventPublisher events) {
    this.events = events;
    this.catalogue = catalogue;
    this.datasets = datasets;
    this.revisions = revisions;
    this.economies = economies;
    this.locks = locks;
  }

  static String url(String dataset, int revision) {
    return "/datasets/" + dataset + "/imports/" + revision;
  }

  /** Refuses an import that does not belong with the dataset's loans. */
  static void checkFits(DatasetRow dataset, ImportOrder order) {
    if (dataset.stepMonths != order.mapping().stepMonths()) {
      throw new Refusal(
          "step-mismatch",
          "The dataset "
              + dataset.name
              + " has a step of "
              + Words.count(dataset.stepMonths, "month")
              + ", and this import's mapping "
              + order.mapping().stepMonths()
              + ". A mapping that is sent replaces the saved one, so give it the dataset's step, or"
              + " import into another dataset.");
    }
    if (order.economy() != null && !order.economy().equals(dataset.economy)) {
      throw new Refusal(
          "economy-mismatch",
          "The dataset "
              + dataset.name
              + " belongs to the economy "
              + dataset.economy
              + ". Leave economy out here; a training request can name another.");
    }
    if (dataset.simulated != order.simulated()) {
      throw HttpRefusal.conflict(
          "simulated-dataset",
          "The dataset "
              + dataset.name
              + (dataset.simulated
                  ? " holds simulated loans. Import real ones under another name, or mark these as"
                      + " simulated."
                  : " holds real loans. Import simulated ones under another name."));
    }
  }

  Draft draftImport(ImportOrder order) {
    locks.hold(Datasets.lane(order.dataset()));
    DatasetRow dataset = datasets.findByName(order.dataset()).orElseGet(() -> create(order));
    checkFits(dataset, order);
    dataset.save(order.mapping());
    List<Integer> imports = new ArrayList<>(importsInForce(dataset));
    imports.add(dataset.revision + 1);
    return draft(dataset, imports);
  }

  private static String economyOfNew(ImportOrder order) {
    return Objects.requireNonNullElse(
        order.economy(), order.simulated() ? Economies.FOR_SIMULATED_LOANS : Economies.DEFAULT);
  }

  /**
   * An economy's first dataset settles whether it is real or simulated, for every caller's results.
   * So a limited key may not make one simulated, nor take the usual simulated one for real loans.
   */
  static void requireMayCreate(DatasetRows datasets, ImportOrder order) {
    String economy = economyOfNew(order);
    if (Reach.present().isLimited()
        && order.simulated() != economy.equals(Economies.FOR_SIMULATED_LOANS)
        && !datasets.existsByEconomyAndSimulatedTrue(economy)
        && datasets.findByName(order.dataset()).isEmpty()) {
      throw Reach.refusal(
          "the economy "
              + economy
              + " for "
              + (order.simulated() ? "simulated" : "real")
              + " loans, which would change it for every caller (leave economy out)");
    }
  }

  /** An economy with a simulated dataset counts as simulated, so real loans' may not get one. */
  private DatasetRow create(ImportOrder order) {
    String economy = economyOfNew(order);
    if (order.simulated()
        && !datasets.existsByEconomyAndSimulatedTrue(economy)
        && (economy.equals(Economies.DEFAULT) || datasets.existsByEconomy(economy))) {
      throw HttpRefusal.conflict(
          "simulated-dataset",
          "The economy "
              + economy
              + " is for real loans. Give simulated ones an economy of their own, or none.");
    }
    return datasets.save(
        new DatasetRow(order.dataset(), order.mapping().stepMonths(), economy, order.simulated()));
  }

  Draft draftWithdrawal(String name, int withdrawn) {
    locks.hold(Datasets.lane(name));
    DatasetRow dataset = catalogue.row(name);
    return draft(dataset, without(catalogue.revision(name, null), withdrawn));
  }

  /** A revision's imports less one; refuses one that is not in force. */
  static List<Integer> without(Revision latest, int withdrawn) {
    if (!latest.imports().contains(withdrawn)) {
      throw HttpRefusal.notFound(
          "import",
          "Revision "
              + withdrawn
              + " of "
              + latest.name()
              + " is not an import in force. Those in force: "
              + latest.imports()
              + ".");
    }
    return latest.imports().stream().filter(each -> each != withdrawn).toList();
  }

  ImportReport publish(Draft draft, Surveyor.Surveyed surveyed, RevisionChange change) {
    Summary summary = surveyed.survey().summary(surveyed.decision(), change.tape());
    requireFewAttributes(draft, summary);
    ImportReport report = change.report(draft, surveyed, summary);
    revisions.saveAndFlush(new RevisionRow(draft.revision(summary), change.fingerprints(), report));
    draft.dataset().revision = draft.number();
    events.publishEvent(
        new Datasets.Revised(
            draft.revision(summary), surveyed.survey().rolls(draft.dataset().stepMonths)));
    return report;
  }

  /** A dataset that an earlier release took past the limit goes on, with no more of them. */
  private void requireFewAttributes(Draft draft, Summary summary) {
    int count = summary.attributes().size();
    if (count > TapeHeader.MOST_ATTRIBUTES
        && (draft.dataset().revision == 0
            || count
                > catalogue.revision(draft.dataset().name, null).summary().attributes().size())) {
      throw new Refusal(
          "too-many-columns",
          "The dataset "
              + draft.dataset().name
              + " would have "
              + count
              + " attributes, over all its files, and the limit is "
              + TapeHeader.MOST_ATTRIBUTES
              + ". List those not needed in the mapping's ignore.");
    }
  }

  private List<Integer> importsInForce(DatasetRow dataset) {
    return dataset.revision == 0 ? List.of() : catalogue.revision(dataset.name, null).imports();
  }

  private Draft draft(DatasetRow dataset, List<Integer> imports) {
    return new Draft(
        dataset,
        dataset.revision + 1,
        imports,
        economies.load(economies.pin(dataset.economy, null)));
  }
}
