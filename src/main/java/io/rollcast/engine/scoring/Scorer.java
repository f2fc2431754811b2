package io.rollcast.engine.scoring;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.model.Explanation;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each loan of a book the probabilities of its coming states. A loan that cannot be scored
 * gets a refusal in its place, and one in an absorbing state stays there. Safe to share among
 * threads.
 */
public final class Scorer implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int BLOCK = DesignBlock.ROWS;

  private final TransitionModel model;
  private final ScoreSpec spec;
  private final int steps;
  private final @Nullable Reaching reaching;

  /** A score, and the record that it is of: null for an entry that could not be read. */
  record Scored(LoanScore score, @Nullable LoanMonth loan) {}

  /** Refuses a horizon that is not a whole number of steps, or a state that cannot be reached. */
  public Scorer(TransitionModel model, ScoreSpec spec) {
    this.model = model;
    this.spec = spec;
    steps =
        spec.horizonMonths == null
            ? 1
            : Require.steps("horizonMonths", spec.horizonMonths, model.stepMonths());
    if (spec.reach != null && spec.horizonMonths == null) {
      throw new Refusal(
          "missing-field", "horizonMonths is required with reach: the months to reach it within.");
    }
    reaching = spec.reach == null ? null : Reaching.of(model, spec.reach);
  }

  /** One score for each loan on the book, in its order. */
  public List<LoanScore> score(LoanBook book) {
    book.requireStep(model);
    return book.parts()
        .<List<LoanScore>>sum(
            (part, site) -> {
              List<LoanScore> scores = new ArrayList<>(part.entries().size());
              score(part, site, each -> scores.add(each.score));
              return scores;
            },
            List::addAll);
  }

  /** Hands the scores to a sink, with memory that does not grow with the book. */
  public void score(LoanBook book, Progress progress, LoanSink<LoanScore> sink) {
    score(book, progress, Scored::score, sink);
  }

  /** A serializable view of a score. */
  interface View<T> extends Function<Scored, T>, Serializable {}

  <T> void score(LoanBook book, Progress progress, View<T> view, LoanSink<T> sink) {
    book.requireStep(model);
    book.parts()
        .sum(
            (part, site) -> {
              LoanSink.Rows<T> rows = sink.open(site);
              score(part, site, each -> rows.add(view.apply(each)));
              rows.finish();
              return true;
            },
            (first, next) -> {},
            progress.named("Scoring loans"));
  }

  private void score(LoanBook.Part part, Partitions.Site site, Consumer<Scored> action) {
    Consumer<List<Scored>> blocks = block -> block.forEach(action);
    Workers.Pipeline<List<Scored>> pipeline = site.workers().pipeline(blocks);
    List<Placement> pending = new ArrayList<>();
    Runnable flush =
        () -> {
          List<Placement> block = List.copyOf(pending);
          pending.clear();
          pipeline.submit(() -> scorePlaced(block));
        };
    new LoanBook.Part(part.month(), part.stored(), List.of(), part.measured())
        .place(
            model,
            site.progress(),
            placement -> {
              pending.add(placement);
              if (pending.size() == BLOCK) {
                flush.run();
              }
            });
    if (!pending.isEmpty()) {
      flush.run();
    }
    pipeline.finish();

    // Entries are placed by the workers; a lone block stays on the calling thread.
    List<BookEntry> entries = part.entries();
    site.workers()
        .forEach(
            (entries.size() + BLOCK - 1) / BLOCK,
            block ->
                scoreEntries(
                    entries.subList(block * BLOCK, Math.min(entries.size(), (block + 1) * BLOCK)),
                    part),
            blocks);
  }

  private List<Scored> scorePlaced(List<Placement> placements) {
    Block block = new Block();
    for (Placement placement : placements) {
      if (placement instanceof Placement.InState placed) {
        block.add(placed.loan().loan().history().loanId(), placed);
      } else if (placement instanceof Placement.Excluded excluded) {
        block.refuse(
            excluded.loan().loan().history().loanId(),
            excluded.loan(),
            new Refusal("not-scored", "The loan " + excluded.reason() + "."));
      }
    }
    return block.finish();
  }

  private List<Scored> scoreEntries(List<BookEntry> entries, LoanBook.Part part) {
    Block block = new Block();
    for (BookEntry entry : entries) {
      try {
        block.add(
            entry.loanId(),
            entry.place(model, part.stored().economy()).requireWithin(part.measured()));
      } catch (Refusal refusal) {
        block.refuse(entry.loanId(), null, refusal);
      }
    }
    return block.finish();
  }

  /** Loans that are scored together. A live loan's place is held until all have been stepped. */
  private final class Block {
    private record Waiting(int place, @Nullable String loanId, Placement.Live loan) {}

    private final List<@Nullable Scored> scores = new ArrayList<>();
    private final List<Waiting> live = new ArrayList<>();

    void refuse(@Nullable String loanId, @Nullable LoanMonth loan, Refusal refusal) {
      scores.add(new Scored(LoanScore.refused(loanId, refusal), loan));
    }

    void add(@Nullable String loanId, Placement.InState placed) {
      if (placed instanceof Placement.Live loan) {
        live.add(new Waiting(scores.size(), loanId, loan));
        scores.add(null);
      } else {
        IntToDoubleFunction stays = state -> state == placed.state() ? 1 : 0;
        double reached = reaching != null && reaching.counts(placed.state()) ? 1 : 0;
        scores.add(scoreOf(loanId, placed, new ArrayList<>(), stays, stays, reached));
      }
    }

    List<Scored> finish() {
      List<LiveLoan> loans = live.stream().map(each -> each.loan.asLive()).toList();
      double[] reached =
          reaching == null ? new double[loans.size()] : reaching.within(steps, loans);
      BlockProjection projection = new BlockProjection(model, loans, Assumptions.FLAT);
      projection.step();
      double[][] next = probabilities(projection);
      for (int step = 1; step < steps; step++) {
        projection.step();
      }
      double[][] last = steps == 1 ? next : probabilities(projection);
      for (int i = 0; i < live.size(); i++) {
        int row = i;
        Waiting each = live.get(row);
        List<Warning> warnings = new ArrayList<>(each.loan.warnings());
        warnings.addAll(projection.warnings(row));
        scores.set(
            each.place,
            scoreOf(
                each.loanId,
                each.loan,
                warnings,
                to -> next[to][row],
                to -> last[to][row],
                reached[row]));
      }
      return List.copyOf(scores);
    }
  }

  private double[][] probabilities(BlockProjection projection) {
    return IntStream.range(0, model.scheme().size())
        .mapToObj(projection::probability)
        .toArray(double[][]::new);
  }

  private Scored scoreOf(
      @Nullable String loanId,
      Placement.InState placed,
      List<Warning> warnings,
      IntToDoubleFunction next,
      IntToDoubleFunction last,
      double reached) {
    String state = model.scheme().state(placed.state()).name();
    Explanation explanation =
        spec.explained && placed instanceof Placement.Live
            ? model.explain(placed.state(), new LoanBlock(List.of(placed.loan()), Outlook.FLAT))
            : null;
    if (spec.explained && explanation == null && reaching == null) {
      warnings.add(UnrankedMessage.NOTHING_TO_EXPLAIN.say(state));
    }
    LoanScore score =
        new LoanScore(
            loanId,
            Months.format(placed.loan().month()),
            state,
            model.scheme().byName(next),
            spec.horizonMonths == null ? Map.of() : model.scheme().byName(last),
            explanation,
            List.copyOf(warnings),
            null,
            reaching == null ? null : reached,
            spec.explained && reaching != null && !(placed instanceof Placement.PaidOff)
                ? CallReasons.of(placed.loan(), explanation, model.inputs())
                : List.of());
    return new Scored(score, placed.loan());
  }
}
