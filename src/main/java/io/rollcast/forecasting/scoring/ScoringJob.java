package io.rollcast.forecasting.scoring;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.scoring.LoanScore;
import io.rollcast.engine.scoring.ScoreSpec;
import io.rollcast.engine.scoring.Scorer;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.engine.warning.WarningTally;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.inputs.PinnedInputs;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.LocalLoanTable;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that scores every loan on a dataset's book, for a servicer's nightly run. */
@Component
class ScoringJob implements JobKind<ScoringRequest, ScoringJob.Order> {
  static final String KIND = "scoring";

  /** A checked request, with every input pinned. */
  record Order(
      LoadedModel.Key version,
      Revision dataset,
      Economies.Pin economy,
      int asOf,
      @Nullable Integer horizonMonths) {}

  /** What a run scored. Each loan's probabilities are at {@code loansUrl}. */
  record ScoringRun(
      UUID id,
      String model,
      int version,
      String dataset,
      int datasetRevision,
      String economy,
      int macroRevision,
      String asOf,
      @Nullable Integer horizonMonths,
      long scored,
      long notScored,
      List<Warning> warnings,
      String loansUrl)
      implements Ranked {
    @Override
    public List<RankedWarning> rankedWarnings() {
      return Ranker.of(warnings, Book.of(scored + notScored, null, asOf));
    }
  }

  private final InputResolver resolver;
  private final Limits limits;
  private final Reports reports;
  private final Scratch scratch;

  ScoringJob(InputResolver resolver, Limits limits, Reports reports, Scratch scratch) {
    this.resolver = resolver;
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
    return new Order(
        version.key(),
        dataset,
        pinned.economy(),
        dataset.monthOrLast("asOf", request.asOf()),
        request.horizonMonths());
  }

  @Override
  public void run(Order order, JobRun run) throws IOException {
    LoadedInputs inputs =
        resolver.load(new PinnedInputs(order.version(), order.dataset(), order.economy()));
    TransitionModel model = inputs.model().model();
    Integer horizon = order.horizonMonths();
    ScoreSpec spec =
        horizon == null ? ScoreSpec.nextStep() : ScoreSpec.nextStep().withHorizonMonths(horizon);
    WarningTally notes = new WarningTally();
    Map<String, Long> refused = new LinkedHashMap<>();
    long[] scoredAndNot = new long[2];
    try (LocalLoanTable table =
        new LocalLoanTable(scratch, header(model.scheme(), horizon != null))) {
      // The loans are in this process, so the sink can count as it writes.
      LoanSink.Rows<LoanScore> rows =
          score -> {
            Refusal refusal = score.refusal();
            table.row(row(score, model.scheme(), horizon != null));
            scoredAndNot[refusal == null ? 0 : 1]++;
            if (refusal == null) {
              score.raised().forEach(notes::count);
            } else {
              refused.merge(refusal.detail(), 1L, Long::sum);
            }
          };
      new Scorer(model, spec).score(inputs.book(order.asOf(), null), run, site -> rows);
      List<Warning> warnings = inputs.caveats();
      warnings.addAll(notes.counted());
      refused.forEach(
          (reason, loans) -> warnings.add(LoanMessage.LEFT_OUT.say(Slot.loans(loans), reason)));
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
              scoredAndNot[0],
              scoredAndNot[1],
              warnings,
              Reports.loansUrl(KIND, run.id())),
          table);
    }
  }

  private static List<String> header(StateScheme scheme, boolean horizon) {
    List<String> header = new ArrayList<>(List.of("loanId", "month", "state"));
    (horizon ? List.of("nextMonth.", "horizon.") : List.of("nextMonth."))
        .forEach(prefix -> scheme.names().forEach(state -> header.add(prefix + state)));
    header.addAll(List.of("warnings", "error"));
    return header;
  }

  private static List<@Nullable Object> row(LoanScore score, StateScheme scheme, boolean horizon) {
    List<@Nullable Object> cells =
        new ArrayList<>(Arrays.asList(score.loanId(), score.month(), score.state()));
    List<Object> blanks = Collections.nCopies(scheme.size(), "");
    cells.addAll(score.refusal() != null ? blanks : score.nextStep().values());
    if (horizon) {
      cells.addAll(score.refusal() != null ? blanks : score.atHorizon().values());
    }
    cells.add(String.join(" ", score.warnings()));
    cells.add(score.refusal() == null ? null : score.refusal().detail());
    return cells;
  }
}
