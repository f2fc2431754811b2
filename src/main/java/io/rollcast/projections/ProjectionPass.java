package io.rollcast.projections;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.Book;
import io.rollcast.engine.book.Exclusions;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.PortfolioProjection;
import io.rollcast.engine.state.State;
import io.rollcast.jobs.reports.LoanResultTable;
import io.rollcast.loans.GivenLoan;
import io.rollcast.loans.LoanInput;
import io.rollcast.platform.Portable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Projects one partition's loans, and writes their rows of the table. */
record ProjectionPass(
    Portable<ProjectionOrder> order, Portable<TransitionModel> model, LoanResultTable.Writers table)
    implements Partitions.Task<LoanPartition, ProjectionPass.Sums> {

  /** Mergeable. */
  record Sums(PortfolioProjection.Result result, Exclusions exclusions) implements Serializable {
    void merge(Sums next) {
      result.merge(next.result);
      exclusions.merge(next.exclusions);
    }
  }

  @Override
  public long cells() {
    return order.get().setup(model.get()).cells();
  }

  /** Every partition makes the same parameter draws, from the order's seed. */
  @Override
  public Sums run(LoanPartition partition, Partitions.Site site) {
    PortfolioProjection.Setup setup = order.get().setup(model.get());
    LoanRows rows = new LoanRows(setup.model().scheme(), setup.grouping().names());
    LoanResultTable.Writer writer = table.open(site);
    Progress progress = site.progress();
    Exclusions exclusions = new Exclusions();
    PortfolioProjection projection =
        new PortfolioProjection(
            setup,
            site.workers(),
            loan -> writer.row(rows.of(loan)),
            () -> progress.report(0, "Projecting loans"));
    int asOf = order.get().asOf();
    partition
        .loans()
        .forEach(
            progress,
            history ->
                Book.place(
                    history,
                    partition.economy(),
                    setup.model(),
                    asOf,
                    projection::add,
                    exclusions::add));
    List<String> notes = addGiven(projection, exclusions, partition.economy(), progress);
    PortfolioProjection.Result result = projection.finish();
    writer.finish();
    notes.forEach(note -> result.warnings().merge(note, 1L, Long::sum));
    return new Sums(result, exclusions);
  }

  /** Adds the request's own loans, which never go to a cluster, and returns their warnings. */
  private List<String> addGiven(
      PortfolioProjection projection, Exclusions exclusions, Economy economy, Progress progress) {
    List<LoanInput> loans = Objects.requireNonNullElse(order.get().request().loans(), List.of());
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < loans.size(); i++) {
      progress.report(i / (double) loans.size(), "Reading loans");
      GivenLoan loan = GivenLoan.of(loans.get(i), model.get(), economy);
      State state = model.get().scheme().state(loan.state());
      if (state.absorbs()) {
        exclusions.add(
            state.role() == State.Role.DEFAULT ? Book.IN_DEFAULT : "has been paid off",
            loan.position());
      } else {
        projection.add(new LiveLoan(loan.position(), loan.state()));
        notes.addAll(loan.warnings());
      }
    }
    return notes;
  }
}
