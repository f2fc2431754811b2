package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.revision.Reconciliation;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.store.SegmentStore;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.executor.segments.LoanRange;
import io.rollcast.platform.jobs.Lanes;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The catalogue of datasets, and the way to their loans. */
@Service
public class Datasets {
  /** Published before a dataset is deleted. A listener that depends on it throws a refusal. */
  public record Deleting(int datasetId, String name) {}

  /**
   * The same for an import: when its withdrawal is asked for, and again when that is done.
   *
   * @param reader what a refusal may name
   */
  public record Withdrawing(int datasetId, String name, int revision, Reach reader) {}

  /** Published in the transaction that adds a revision, with its moves between the usual states. */
  public record Revised(Revision revision, MonthlyCounts rolls) {}

  /** Published in the transaction that deletes a dataset, once no listener has objected. */
  public record Deleted(int datasetId, String name) {}

  /** Published when the erasure of columns is asked for, and nothing stands in its way. */
  public record Erasing(List<String> columns) {}

  /** Published in the transaction that sets a policy. A listener that objects throws a refusal. */
  public record SettingPolicy(Policy before, Policy after) {}

  private final DatasetRows datasets;
  private final RevisionRows revisions;
  private final SegmentStore segments;
  private final Locks locks;
  private final Lanes lanes;
  private final ApplicationEventPublisher events;

  Datasets(
      DatasetRows datasets,
      RevisionRows revisions,
      SegmentStore segments,
      Locks locks,
      Lanes lanes,
      ApplicationEventPublisher events) {
    this.datasets = datasets;
    this.revisions = revisions;
    this.segments = segments;
    this.locks = locks;
    this.lanes = lanes;
    this.events = events;
  }

  /** A revision by number, or the latest. */
  public Revision revision(@Nullable String name, @Nullable Integer number) {
    DatasetRow dataset = row(name);
    return revisionRow(dataset, number).of(dataset);
  }

  public boolean exists(String name) {
    return datasets.findByName(name).isPresent();
  }

  /** Whether the macro series of this name were simulated along with some loans. */
  public boolean isSimulatedEconomy(String economy) {
    return datasets.existsByEconomyAndSimulatedTrue(economy);
  }

  public Loans loans(Revision revision) {
    return (progress, action) -> segments.read(revision, progress, action);
  }

  /** The same loans, in ranges that other processes can read. */
  public List<LoanRange> ranges(Revision revision, int loansInEach, Progress progress) {
    return segments.ranges(revision, loansInEach, progress);
  }

  /** The loans with these ids that exist, by id. */
  public Map<String, LoanHistory> loans(Revision revision, List<String> ids) {
    Map<String, LoanHistory> found = new HashMap<>();
    segments.read(
        revision,
        ids.stream().filter(id -> id.indexOf(0) < 0).toList(),
        loan -> found.put(loan.loanId(), loan));
    return found;
  }

  public static Refusal noSuchLoan(Revision revision, String loanId) {
    return HttpRefusal.notFound(
        "loan",
        "Revision "
            + revision.number()
            + " of the dataset "
            + revision.name()
            + " has no loan "
            + Refusal.quote(loanId)
            + ". Ids are text, so leading zeros count.");
  }

  /** Keeps a dataset from being deleted until the caller's transaction ends. */
  public void keep(Revision revision) {
    segments.keep(revision);
  }

  Dataset describe(String name, @Nullable Integer number) {
    return describe(row(name), number);
  }

  Paged<Dataset> list(Paging paging) {
    List<String> reached = Reach.present().datasets();
    Pageable page = paging.sortedBy(Sort.by("name"));
    return paging.of(
        (reached == null ? datasets.findAll(page) : datasets.findByNameIn(reached, page))
            .map(dataset -> describe(dataset, null)));
  }

  /** Those of the last import that brought a month's tape; see {@link ImportReport#doubts}. */
  public List<Warning> doubtsAbout(Revision book, int month) {
    return importOf(book, month).map(ImportReport::doubts).orElse(List.of());
  }

  /** The {@link ImportReport#faults} of the last import that brought each of these months. */
  public List<Warning> faultsOfTapes(Revision book, Period months) {
    List<Warning> faults = new ArrayList<>();
    Set<Integer> unmet = new HashSet<>();
    IntStream.rangeClosed(months.first(), months.last()).forEach(unmet::add);
    for (int i = book.imports().size() - 1; i >= 0 && !unmet.isEmpty(); i--) {
      int number = book.imports().get(i);
      ImportedTapes tape = revision(book.name(), number).summary().tape();
      if (tape != null && unmet.removeAll(Set.copyOf(tape.months()))) {
        faults.addAll(report(book.name(), number).faults());
      }
    }
    return faults;
  }

  /** The ledger's balance for a month, if that import was given it. */
  public @Nullable Double ledgerBalance(Revision book, int month) {
    return importOf(book, month)
        .map(ImportReport::reconciliation)
        .filter(moves -> moves.to().equals(Months.format(month)))
        .map(Reconciliation::ledgerBalance)
        .orElse(null);
  }

  /** Whether an import changed records that were already stored, for a month or an earlier one. */
  public boolean restates(String name, int imported, int month) {
    ImportedTapes tape = revision(name, imported).summary().tape();
    ImportReport report = report(name, imported);
    return tape != null
        && tape.months().stream().anyMatch(each -> each <= month)
        && (report.rows().restated() > 0 || !report.replaced().isEmpty());
  }

  private Optional<ImportReport> importOf(Revision book, int month) {
    for (int i = book.imports().size() - 1; i >= 0; i--) {
      int number = book.imports().get(i);
      ImportedTapes tape = revision(book.name(), number).summary().tape();
      if (tape != null && tape.months().contains(month)) {
        return Optional.of(report(book.name(), number));
      }
    }
    return Optional.empty();
  }

  ImportReport report(String name, int number) {
    return revisionRow(row(name), number).report();
  }

  Paged<ImportReport> reports(String name, Paging paging) {
    return paging.of(
        revisions
            .findByDatasetId(row(name).id, paging.sortedBy(Sort.by("revision")))
            .map(RevisionRow::report));
  }

  @Transactional
  void delete(String name) {
    // A waiting import would otherwise make the dataset again, out of its own files alone.
    DatasetRow dataset = lockWhenIdle(name, "delete again");
    segments.lockForDeletion(dataset.id);
    events.publishEvent(new Deleting(dataset.id, name));
    segments.delete(dataset.id);
    datasets.delete(dataset);
    events.publishEvent(new Deleted(dataset.id, name));
  }

  Mapping mapping(String name) {
    return Objects.requireNonNullElse(row(name).savedMapping(), Mapping.NONE);
  }

  public Policy policy(String name) {
    return row(name).policy();
  }

  @Transactional
  Policy setPolicy(String name, Policy given) {
    Policy policy = given.checked();
    // An import saves the whole row, and would put the earlier policy back.
    DatasetRow dataset = lockWhenIdle(name, "set the policy then");
    events.publishEvent(new SettingPolicy(dataset.policy(), policy));
    dataset.policy = StoredJson.write(policy);
    return policy;
  }

  /** Changes the saved mapping, for the imports to come. */
  @Transactional
  Mapping editMapping(String name, UnaryOperator<Mapping> edit) {
    // A waiting import would save its own mapping over this one.
    DatasetRow dataset = lockWhenIdle(name, "change the mapping then");
    Mapping edited = edit.apply(mapping(name));
    if (edited.stepMonths() != dataset.stepMonths || !edited.equals(edited.forNextImport())) {
      throw new Refusal(
          "invalid-mapping",
          "A dataset keeps its step, and month and a vanishedLoans of sold hold for one import"
              + " only. Leave them out here.");
    }
    dataset.save(edited);
    dataset.mappingEditedAt = dataset.revision;
    return edited;
  }

  private DatasetRow lockWhenIdle(String name, String then) {
    lanes
        .firstOpen(lane(Require.name("dataset", name)))
        .ifPresent(
            job -> {
              throw HttpRefusal.conflict(
                  "dataset-busy",
                  "The job "
                      + job
                      + " has yet to change the dataset "
                      + name
                      + ". Wait for it or cancel it, and "
                      + then
                      + ".");
            });
    locks.hold(lane(name));
    return row(name);
  }

  /** The name under which changes to a dataset queue and lock. */
  static String lane(String name) {
    return "dataset " + name;
  }

  DatasetRow row(@Nullable String name) {
    return datasets
        .findByName(Reach.useDataset(Require.name("dataset", name)))
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "dataset",
                    "There is no dataset named " + name + ". GET /datasets lists them."));
  }

  private Dataset describe(DatasetRow dataset, @Nullable Integer number) {
    return Dataset.of(revisionRow(dataset, number).of(dataset), dataset.savedMapping());
  }

  private RevisionRow revisionRow(DatasetRow dataset, @Nullable Integer number) {
    return revisions
        .findByDatasetIdAndRevision(dataset.id, number == null ? dataset.revision : number)
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "revision",
                    "The dataset "
                        + dataset.name
                        + " has revisions 1 to "
                        + dataset.revision
                        + ", and no "
                        + number
                        + "."));
  }
}
