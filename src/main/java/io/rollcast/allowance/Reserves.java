package io.rollcast.allowance;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.reserve.LoanCashFlows;
import io.rollcast.engine.reserve.ReserveCalculator;
import io.rollcast.engine.reserve.method.GivenAllowances;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.warning.GovernanceMessage;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.severities.Severities;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.jobs.reports.StoredLoanRows;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** The stored runs. */
@Service
public class Reserves {
  /** The demo's last run, for the contract's examples. */
  public static final String EXAMPLE = "2d522f86-5eb1-3738-8296-30ea91b54eed";

  /** The fixed address of a dataset's {@link #latestBooked} run. */
  public static final String LATEST = "/datasets/{name}/reserves/latest";

  private final ReserveRequestReader reader;
  private final Severities severities;
  private final RunRows rows;
  private final Reports reports;
  private final Datasets datasets;
  private final Governance governance;

  Reserves(
      ReserveRequestReader reader,
      Severities severities,
      RunRows rows,
      Reports reports,
      Datasets datasets,
      Governance governance) {
    this.governance = governance;
    this.reader = reader;
    this.severities = severities;
    this.rows = rows;
    this.reports = reports;
    this.datasets = datasets;
  }

  public ReserveReport get(UUID id) {
    return reports.read(ReserveJob.KIND, id, ReserveReport.class);
  }

  /** A run with its standing, and with the controls on that. */
  public ServedRun served(UUID id) {
    ReserveReport stored = get(id);
    ReservePoint point = point(id);
    return ServedRun.of(governance.addTo(stored, point), point);
  }

  /** A run's loans in order; see {@link RunLoan#reader} for {@code knownIds}. */
  public void forEachLoan(
      ReserveReport run, Collection<String> knownIds, Consumer<RunLoan> action) {
    Function<StoredLoanRows.Row, RunLoan> read = RunLoan.reader(run, knownIds);
    try {
      StoredLoanRows.forEach(
          reports.openLoans(ReserveJob.KIND, run.id()), row -> action.accept(read.apply(row)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A run's headline and standing. */
  public ReservePoint point(UUID id) {
    return rows.find(id)
        .map(this::inReach)
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    ReserveJob.KIND, "There is no reserve " + id + ". GET /reserves lists them."));
  }

  /** How a run counts a realised loss on an earlier release's records. */
  public static LossBasis lossBasis(ReserveReport run) {
    return run.method().equals(LossBasis.DISCOUNTED_CASH_FLOW.key())
        ? LossBasis.DISCOUNTED_CASH_FLOW
        : LossBasis.EXPECTED_LOSS;
  }

  /** A dataset's booked runs, by month, in the caller's reach or not: {@link #point} tells. */
  public List<ReservePoint> booked(String dataset) {
    return rows.monthly(dataset, ReservePoint.BOOKED);
  }

  /** The run that is booked for a dataset's latest month; refuses if there is none. */
  public UUID latestBooked(String dataset) {
    List<ReservePoint> booked = booked(datasets.revision(dataset, null).name());
    if (booked.isEmpty()) {
      throw HttpRefusal.notFound(
          "booked-reserve",
          "No reserve is booked for the dataset "
              + dataset
              + ". GET /reserves?dataset="
              + dataset
              + " lists its drafts, and POST /reserves/{id}/approval books one.");
    }
    return inReach(booked.get(booked.size() - 1)).id();
  }

  /**
   * The runs that stand for the months before one, in order: the booked ones. Only for a draft with
   * none before it, each month's last draft stands in.
   */
  public List<ReservePoint> before(ReservePoint run) {
    String dataset = run.dataset();
    if (dataset == null) {
      return List.of();
    }
    Predicate<ReservePoint> earlier = each -> each.asOf().compareTo(run.asOf()) < 0;
    List<ReservePoint> booked = booked(dataset).stream().filter(earlier).toList();
    List<ReservePoint> standing =
        booked.isEmpty() && run.approval() == null
            ? rows.monthly(dataset, ReservePoint.DRAFT).stream().filter(earlier).toList()
            : booked;
    return standing.stream().map(this::inReach).toList();
  }

  /**
   * A run that the caller may not see is refused, since leaving it out would change the figures.
   */
  private ReservePoint inReach(ReservePoint run) {
    reports.use(run.id());
    return run;
  }

  /** The run that a roll-forward to this one opens with; refuses if there is none. */
  public UUID opening(UUID closing) {
    List<ReservePoint> earlier = before(point(closing));
    if (earlier.isEmpty()) {
      throw new Refusal(
          "missing-field",
          "from is required, because no run is booked for an earlier month of this run's dataset.");
    }
    return earlier.get(earlier.size() - 1).id();
  }

  /** What a roll-forward between two runs should say of their standing. */
  public List<Warning> cautions(UUID from, UUID to) {
    ReservePoint opening = point(from);
    ReservePoint closing = point(to);
    List<Warning> cautions = new ArrayList<>();
    if (opening.simulated() || closing.simulated()) {
      cautions.add(ReserveMessage.SIMULATED.say());
    }
    Optional.ofNullable(opening.dataset()).map(this::booked).orElse(List.of()).stream()
        .filter(booked -> booked.asOf().equals(opening.asOf()) && !booked.id().equals(from))
        .map(this::inReach)
        .forEach(
            booked ->
                cautions.add(
                    StatementMessage.OPENING_NOT_BOOKED.say(
                        booked.asOf(), booked.id(), Words.money(booked.allowance()))));
    ReservePoint.Approval approval = closing.approval();
    if (!Objects.equals(opening.dataset(), closing.dataset())) {
      cautions.add(
          GovernanceMessage.OPENING_OF_OTHER_BOOK.say(from, bookOf(opening), bookOf(closing)));
    } else if (approval != null
        && opening.asOf().compareTo(closing.asOf()) < 0
        && opening.approvedAfter(approval.approvedAt())) {
      String then =
          rows.openingAt(closing, approval.approvedAt()).map(ReservePoint::asOf).orElse(null);
      cautions.add(
          opening.asOf().equals(then)
                  || (then == null
                      && Objects.requireNonNull(opening.approval()).supersedes() != null)
              ? StatementMessage.OPENING_RESTATED.say(opening.asOf())
              : GovernanceMessage.OPENING_BOOKED_LATE.say(
                  opening.asOf(), then == null ? "no run" : "the run for " + then));
    }
    return cautions;
  }

  private static String bookOf(ReservePoint run) {
    return run.dataset() == null ? "loans given in its request" : "the dataset " + run.dataset();
  }

  Paged<ReservePoint> list(@Nullable String dataset, @Nullable String status, Paging paging) {
    return rows.list(
        dataset == null ? null : Require.name("dataset", dataset),
        status == null
            ? null
            : Require.oneOf(
                "status", status, ReservePoint.DRAFT, ReservePoint.BOOKED, ReservePoint.SUPERSEDED),
        paging);
  }

  /** One loan's expected months, as the run measured them. */
  public LoanCashFlows working(ReserveReport run, String loanId) {
    ReserveRequest request = run.asMeasured();
    LoadedInputs loaded = reader.load(request);
    LoanBook book = loaded.book(request.month(), request.loans());
    if (loaded.dataset() != null) {
      // The store finds one loan without reading the others.
      Loans one = Loans.of(List.copyOf(datasets.loans(loaded.dataset(), List.of(loanId)).values()));
      LoanPartition alone = new LoanPartition(one, book.economy());
      LoanData data = book.histories().on(Partitions.of(alone, Workers.CALLING_THREAD));
      book = new LoanBook(book.month(), data, List.of());
    }
    return new ReserveCalculator(reader.spec(request, loaded, run))
        .cashFlows(book, loanId)
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "loan",
                    "The loan "
                        + Refusal.quote(loanId)
                        + " was not on the book in "
                        + run.asOf()
                        + "."));
  }

  CashFlows cashFlows(UUID id, String loanId) {
    ReserveReport run = get(id);
    LoanCashFlows flows = working(run, loanId);
    return CashFlows.of(run, loanId, flows, () -> pooledBalance(run, flows.pool()));
  }

  private double pooledBalance(ReserveReport run, String pool) {
    DoubleAdder sum = new DoubleAdder();
    forEachLoan(
        run,
        List.of(),
        loan -> {
          if (loan.pool().equals(pool)
              && loan.excluded() == null
              && !GivenAllowances.KEY.equals(loan.method())) {
            sum.add(loan.balance());
          }
        });
    return sum.sum();
  }

  @EventListener
  void refuseIfReservedOn(Datasets.Deleting dataset) {
    List<String> dependent =
        Stream.concat(
                severities.fittedOn(dataset.datasetId()).stream(),
                rows.someOn(dataset.datasetId()).stream()
                    .map(run -> "the " + run.status() + " reserve " + run.id()))
            .toList();
    if (!dependent.isEmpty()) {
      throw HttpRefusal.conflict(
          "dataset-in-use",
          "The dataset "
              + dataset.name()
              + " cannot be deleted, because these could not then be reproduced: "
              + String.join(", ", dependent)
              + ".");
    }
  }
}
