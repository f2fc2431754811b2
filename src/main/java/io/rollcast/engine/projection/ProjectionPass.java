package io.rollcast.engine.projection;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockRun;
import io.rollcast.engine.projection.block.LoanOutcome;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Projects one partition's loans, a block at a time, and sums the results in their order. */
final class ProjectionPass {
  private final ProjectionSetup setup;
  private final Grouping grouping;
  private final List<TransitionModel> draws;
  private final LoanSink.Rows<ProjectedLoan> rows;
  private final Progress progress;
  private final ProjectionSums sums;
  private final Workers.Pipeline<Runnable> pipeline;
  private List<LiveLoan> pending = new ArrayList<>();

  ProjectionPass(ProjectionSetup setup, LoanSink<ProjectedLoan> sink, Partitions.Site site) {
    this.setup = setup;
    grouping = setup.grouping();
    draws = setup.draws();
    rows = sink.open(site);
    progress = site.progress();
    sums = ProjectionSums.none(setup);
    pipeline = site.workers().pipeline(Runnable::run);
  }

  ProjectionSums run(LoanBook.Part part) {
    List<Warning> aboutWhatWasGiven = new ArrayList<>();
    part.place(
        setup.model(),
        progress,
        placement -> {
          sums.exclusions().addUnlessLive(placement);
          if (placement instanceof Placement.Live live) {
            aboutWhatWasGiven.addAll(live.warnings());
            live.loan()
                .indexSeries(setup.assumptions().outlook())
                .ifPresent(sums.indexSeries()::add);
            pending.add(live.asLive());
            if (pending.size() == DesignBlock.ROWS) {
              flush();
            }
          }
        });
    flush();
    pipeline.finish();
    rows.finish();
    aboutWhatWasGiven.forEach(sums.warnings()::count);
    return sums;
  }

  private void flush() {
    List<LiveLoan> loans = pending;
    pending = new ArrayList<>();
    if (loans.isEmpty()) {
      return;
    }
    StateScheme scheme = setup.model().scheme();
    List<Grouping.Key> keys =
        loans.stream()
            .map(loan -> grouping.of(loan.position(), scheme.state(loan.state())))
            .toList();
    keys.forEach(sums::segment);
    submit(setup.model(), setup.assumptions(), loans, keys, this::merge);
    for (int d = 0; d < draws.size(); d++) {
      Totals sum = sums.draws().get(d);
      submit(
          draws.get(d),
          setup.assumptionsOf(d),
          loans,
          Collections.nCopies(loans.size(), keys.get(0)),
          run -> run.segments().values().forEach(sum::merge));
    }
  }

  /** The block is projected on any thread, and merged on this one. */
  private void submit(
      TransitionModel model,
      Assumptions assumptions,
      List<LiveLoan> loans,
      List<Grouping.Key> keys,
      Consumer<BlockRun> merge) {
    pipeline.submit(
        () -> {
          BlockRun run = BlockRun.of(model, assumptions, setup.steps(), loans, keys);
          return () -> {
            merge.accept(run);
            progress.report(0, "Projecting loans"); // a chance to cancel
          };
        });
  }

  private void merge(BlockRun run) {
    run.segments()
        .forEach(
            (key, totals) -> {
              sums.segment(key).merge(totals);
              sums.total().merge(totals);
            });
    for (LoanOutcome loan : run.loans()) {
      sums.warnings().add(loan.warnings(), loan.balance(), Set.of());
      rows.add(ProjectedLoan.of(loan, setup.model().scheme()));
    }
  }
}
