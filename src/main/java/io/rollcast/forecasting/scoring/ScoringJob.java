package io.rollcast.forecasting.scoring;

import io.rollcast.data.datasets.Arrivals;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.scoring.CallList;
import io.rollcast.engine.scoring.ScoreSpec;
import io.rollcast.engine.scoring.Scorer;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.inputs.PinnedInputs;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.training.TrainingWindows;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.LocalLoanTable;
import io.rollcast.platform.jobs.reports.Reports;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that scores every loan on a dataset's book, for a servicer's nightly run. */
@Component
class ScoringJob implements JobKind<ScoringRequest, ScoringJob.Order> {
  static final String KIND = "scoring";
  private static final long BYTES_AN_EARLIER_CHANCE = 150;

  /** These controls expect a month's payments, which a tape early in the month cannot show. */
  private static final Set<Kind> OF_A_WHOLE_MONTH =
      Set.of(Kind.TAPE_REPEATS, Kind.BALANCES_UNEXPLAINED, Kind.UNUSUAL_ROLLS);

  /** A checked request, with every input pinned. */
  record Order(
      LoadedModel.Key version,
      Revision dataset,
      Economies.Pin economy,
      int asOf,
      @Nullable Integer horizonMonths,
      @Nullable CallTable calls) {

    /** Refuses a state or a column that there is not. */
    CallList scorer(TransitionModel model) {
      ScoreSpec spec = ScoreSpec.nextStep();
      spec = horizonMonths == null ? spec : spec.withHorizonMonths(horizonMonths);
      spec = calls == null ? spec : spec.reaching(calls.reach());
      return new CallList(
          new Scorer(model, calls != null && calls.explain() ? spec.explained() : spec),
          calls == null ? List.of() : calls.columns(),
          dataset.summary().attributes());
    }

    ScoreTable table(TransitionModel model) {
      return new ScoreTable(model.scheme(), horizonMonths != null, calls);
    }
  }

  private final InputResolver resolver;
  private final Datasets datasets;
  private final Arrivals arrivals;
  private final TrainingWindows windows;
  private final Limits limits;
  private final Reports reports;
  private final Scratch scratch;

  ScoringJob(
      InputResolver resolver,
      Datasets datasets,
      Arrivals arrivals,
      TrainingWindows windows,
      Limits limits,
      Reports reports,
      Scratch scratch) {
    this.resolver = resolver;
    this.datasets = datasets;
    this.arrivals = arrivals;
    this.windows = windows;
    this.limits = limits;
    this.reports = reports;
    this.scratch = scratch;
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public Order plan(UUID id, ScoringRequest request) {
    LoadedModel version = resolver.model(request.model());
    PinnedInputs pinned = resolver.pin(request, version, InputResolver.EconomyOf.MODEL);
    Revision dataset = Require.required("dataset", pinned.dataset());
    if (request.horizonMonths() != null) {
      limits.steps("horizonMonths", request.horizonMonths(), dataset.stepMonths());
    }
    Order order =
        new Order(
            version.key(),
            dataset,
            pinned.economy(),
            dataset.monthOrLast("asOf", request.asOf()),
            request.horizonMonths(),
            calls(request));
    order.scorer(version.model());
    CallTable.requireDistinct(order.table(version.model()).header());
    return order;
  }

  private static @Nullable CallTable calls(ScoringRequest request) {
    if (request.reach() == null) {
      Require.absent("rankBy", request.rankBy(), "without reach");
      Require.absent("explain", request.explain(), "without reach");
      Require.absent("columns", request.columns(), "without reach");
      return null;
    }
    return new CallTable(
        request.reach(),
        Require.oneOf(
            "rankBy",
            Objects.requireNonNullElse(request.rankBy(), CallTable.REACHED),
            CallTable.REACHED,
            CallTable.BALANCE_AT_RISK),
        !Boolean.FALSE.equals(request.explain()),
        Objects.requireNonNullElse(request.columns(), List.of()));
  }

  @Override
  public void run(Order order, JobRun run) throws IOException {
    LoadedInputs inputs =
        resolver.load(new PinnedInputs(order.version(), order.dataset(), order.economy()));
    TransitionModel model = inputs.model().model();
    CallTable calls = order.calls();
    ScoringRun previous = calls == null ? null : previous(order, calls, run);
    Map<String, Double> before = previous == null ? Map.of() : chances(previous);
    ScoreTable scores = order.table(model);
    try (HeldRows rows = new HeldRows(scratch);
        LocalLoanTable table = new LocalLoanTable(scratch, scores.header())) {
      // The loans are in this process, so the sink can count as it writes.
      order
          .scorer(model)
          .score(
              inputs.book(order.asOf(), null),
              run.part(0, 0.9),
              site -> call -> scores.add(call, before.get(call.score().loanId()), rows));
      scores.write(rows, table, run.part(0.9, 1));
      List<Warning> warnings = inputs.caveats();
      warnings.addAll(windows.withdrawnUnder(inputs.model()));
      warnings.addAll(ofTape(order.dataset(), order.asOf()));
      warnings.addAll(scores.warnings());
      reports.publish(
          run,
          KIND,
          new ScoringRun(
              run.id(),
              order.version().model(),
              order.version().version(),
              order.dataset().name(),
              order.dataset().number(),
              order.economy().name(),
              order.economy().revision(),
              Months.format(order.asOf()),
              order.horizonMonths(),
              scores.scored(),
              scores.notScored(),
              warnings,
              Reports.loansUrl(KIND, run.id()),
              calls == null ? null : calls.reach(),
              calls == null ? null : calls.rankBy(),
              calls == null ? null : calls.columns(),
              previous == null
                  ? null
                  : new ScoringRun.PreviousList(
                      previous.id(),
                      previous.version(),
                      previous.datasetRevision(),
                      previous.asOf())),
          table);
    }
  }

  private List<Warning> ofTape(Revision dataset, int month) {
    List<Warning> faults = datasets.faultsOfTapes(dataset, new Period(month, month));
    return month <= arrivals.of(dataset).lastClosed()
        ? faults
        : Stream.concat(
                Stream.of(FitMessage.MONTH_OPEN.say(Months.format(month))),
                faults.stream().filter(fault -> !OF_A_WHOLE_MONTH.contains(fault.kind())))
            .toList();
  }

  /** The newest list of this model and dataset that asked the same question, of no later month. */
  private @Nullable ScoringRun previous(Order order, CallTable calls, JobRun run) {
    return reports
        .newestLike(
            KIND,
            run.sources(),
            ScoringRun.class,
            earlier ->
                calls.reach().equals(earlier.reach())
                    && Objects.equals(order.horizonMonths(), earlier.horizonMonths())
                    && Months.parse("asOf", earlier.asOf()) <= order.asOf())
        .orElse(null);
  }

  private Map<String, Double> chances(ScoringRun list) {
    Memory.need(list.scored() * BYTES_AN_EARLIER_CHANCE);
    Map<String, Double> chances = new HashMap<>();
    reports.forEachLoan(
        list.id(),
        row -> {
          Double reached = CallTable.number(row, CallTable.REACHED);
          if (reached != null) {
            chances.put(row.given("loanId"), reached);
          }
        });
    return chances;
  }
}
