package io.rollcast.scoring;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Book;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.OldJobKind;
import io.rollcast.jobs.reports.LocalLoanTable;
import io.rollcast.jobs.reports.Reports;
import io.rollcast.loans.GivenLoan;
import io.rollcast.macro.Economies;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelRegistry;
import io.rollcast.platform.Scratch;
import io.swagger.v3.oas.annotations.media.Schema;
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
class ScoringJob implements OldJobKind<ScoringJob.Order> {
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
      @Schema(description = "Loans on the book whose row has an error") long notScored,
      List<String> warnings,
      String loansUrl) {}

  private final ModelRegistry registry;
  private final Datasets datasets;
  private final Economies economies;
  private final Reports reports;
  private final Scratch scratch;
  private final Workers workers;

  ScoringJob(
      ModelRegistry registry,
      Datasets datasets,
      Economies economies,
      Reports reports,
      Scratch scratch,
      Workers workers) {
    this.registry = registry;
    this.datasets = datasets;
    this.economies = economies;
    this.reports = reports;
    this.scratch = scratch;
    this.workers = workers;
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
  public void run(Order order, JobRun run) throws IOException {
    LoadedModel version = registry.get(order.version());
    TransitionModel model = version.model();
    Economy economy = economies.load(order.economy()).series();
    Scorer scorer = new Scorer(model, order.horizonMonths(), false);
    Map<String, Long> notes = new LinkedHashMap<>();
    long[] scoredAndNot = new long[2];
    try (LocalLoanTable table =
        new LocalLoanTable(scratch, header(model.scheme(), order.horizonMonths() != null))) {
      Workers.Pipeline<List<Scores.Score>> pipeline =
          workers.pipeline(
              scores ->
                  scores.forEach(
                      score -> {
                        table.row(row(score, model.scheme(), order.horizonMonths() != null));
                        scoredAndNot[score.error() == null ? 0 : 1]++;
                        (score.error() == null ? score.warnings() : List.of(score.error().detail()))
                            .forEach(note -> notes.merge(note, 1L, Long::sum));
                      }));
      List<Scorer.Candidate> pending = new ArrayList<>();
      Runnable flush =
          () -> {
            List<Scorer.Candidate> block = List.copyOf(pending);
            pending.clear();
            pipeline.submit(() -> scorer.scoreBlock(block));
          };
      datasets
          .loans(order.dataset())
          .forEach(
              (fraction, step) -> run.report(fraction, "Scoring loans"),
              history -> {
                Book.place(
                    history,
                    economy,
                    model,
                    order.asOf(),
                    held ->
                        pending.add(
                            new Scorer.Candidate(
                                history.loanId(),
                                () -> new GivenLoan(held.position(), held.state(), List.of()))),
                    (reason, last) ->
                        pending.add(
                            new Scorer.Candidate(
                                history.loanId(), () -> notLive(reason, last, model))));
                if (pending.size() == DesignBlock.ROWS) {
                  flush.run();
                }
              });
      flush.run();
      pipeline.finish();
      List<String> warnings = version.caveats(order.dataset().simulated());
      notes.forEach((note, loans) -> warnings.add(Words.count(loans, "loan") + ": " + note));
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

  /** A loan in default is scored as staying there, as /score would. */
  private static GivenLoan notLive(String reason, LoanMonth last, TransitionModel model) {
    if (!reason.equals(Book.IN_DEFAULT)) {
      throw new Refusal("not-scored", "The loan " + reason + ".");
    }
    return new GivenLoan(last, model.scheme().withRole(State.Role.DEFAULT), List.of());
  }

  private static List<String> header(StateScheme scheme, boolean horizon) {
    List<String> header = new ArrayList<>(List.of("loanId", "month", "state"));
    (horizon ? List.of("nextMonth.", "horizon.") : List.of("nextMonth."))
        .forEach(prefix -> scheme.names().forEach(state -> header.add(prefix + state)));
    header.addAll(List.of("warnings", "error"));
    return header;
  }

  private static List<@Nullable Object> row(
      Scores.Score score, StateScheme scheme, boolean horizon) {
    List<@Nullable Object> cells =
        new ArrayList<>(Arrays.asList(score.loanId(), score.month(), score.state()));
    List<Object> blanks = Collections.nCopies(scheme.size(), "");
    cells.addAll(score.nextMonth() == null ? blanks : score.nextMonth().values());
    if (horizon) {
      cells.addAll(score.horizon() == null ? blanks : score.horizon().distribution().values());
    }
    cells.add(String.join(" ", score.warnings()));
    cells.add(score.error() == null ? null : score.error().detail());
    return cells;
  }
}
