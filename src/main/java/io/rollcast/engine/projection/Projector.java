package io.rollcast.engine.projection;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.SimulatedEconomies;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.ProjectionMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Projects a portfolio's states, balances and cash flows, step by step. The figures are exact
 * expectations, not simulations, and do not depend on the number of threads. Safe to share among
 * threads.
 */
public final class Projector {
  private final TransitionModel model;
  private final ProjectionSpec spec;
  private final int steps;

  /** Refuses a horizon or intervals that the model cannot give. */
  public Projector(TransitionModel model, ProjectionSpec spec) {
    this.model = model;
    this.spec = spec;
    steps =
        spec.toMaturity
            ? spec.months / model.stepMonths()
            : Require.steps("months", spec.months, model.stepMonths());
    if (spec.intervals != null && model.uncertainty() == null) {
      throw new Refusal(
          "inapplicable-field",
          model instanceof Dated
              ? "A matrix that changes over time has no intervals. Leave intervals out."
              : "The model was given, not estimated, so it has no uncertainty to draw intervals"
                  + " from.");
    }
  }

  /** Refuses all that can be seen to be wrong without reading a loan. */
  public void check(LoanBook book) {
    setup(book);
  }

  public void check(StateShares shares) {
    setup(shares);
  }

  /** Refuses a book with no loan that can be projected, and one with a faulty given loan. */
  public ProjectionResult project(LoanBook book) {
    return project(book, Progress.NONE, LoanSink.none());
  }

  public ProjectionResult project(LoanBook book, Progress progress, LoanSink<ProjectedLoan> sink) {
    ProjectionSetup setup = setup(book);
    ProjectionSums sums =
        book.parts()
            .sum(
                new Partitions.Sized<LoanBook.Part, ProjectionSums>(
                    ProjectionSums.cells(setup),
                    (part, site) -> new ProjectionPass(setup, sink, site).run(part)),
                ProjectionSums::merge,
                progress.named("Projecting loans"));
    List<Exclusion> excluded = sums.exclusions().list();
    if (sums.segments().isEmpty()) {
      throw new Refusal(
          "empty-portfolio",
          "No loan can be projected from "
              + Months.format(book.month())
              + "."
              + (excluded.isEmpty()
                  ? " Choose another asOf."
                  : " The first reason: " + excluded.get(0).reason()));
    }
    List<Warning> warnings = new ArrayList<>(sums.warnings().counted());
    excluded.forEach(
        each -> warnings.add(LoanMessage.LEFT_OUT.say(Slot.loans(each.loans()), each.reason())));
    if (spec.followsHistory) {
      int months = model.stepMonths() * (spec.toMaturity ? sums.total().lastActiveStep() : steps);
      Set<String> read = new TreeSet<>(model.series());
      read.addAll(sums.indexSeries());
      warnings.addAll(IdleAssumptions.ofHistory(read, book.economy(), book.month() + months));
    }
    return result(setup, sums, warnings);
  }

  public ProjectionResult project(StateShares shares) {
    ProjectionSetup setup = setup(shares);
    ProjectionSums sums = new ShareProjection(setup, shares.byState(model)).run(shares.economy());
    return result(setup, sums, sums.warnings().distinct());
  }

  private ProjectionSetup setup(LoanBook book) {
    book.requireStep(model);
    ProjectionSetup setup = setup(book.month(), book.economy(), book.attributes());
    setup.grouping(); // refuses an unknown field
    return setup;
  }

  private ProjectionSetup setup(StateShares shares) {
    spec.requireStillLoans(!model.series().isEmpty());
    if (!spec.groupBy.isEmpty()) {
      throw new Refusal(
          "inapplicable-field", "groupBy needs loans, which a startDistribution lacks.");
    }
    if (spec.followsHistory) {
      throw new Refusal(
          "inapplicable-field", "followHistory needs loans, which a startDistribution lacks.");
    }
    shares.byState(model);
    return setup(shares.start(model), shares.economy(), Map.of());
  }

  /** Refuses a scenario that does not cover the start, and a faulty multiplier. */
  private ProjectionSetup setup(int asOf, Economy economy, Map<String, Covariate.Type> attributes) {
    Assumptions assumptions =
        new Assumptions(
            spec.followsHistory
                ? Outlook.ofHistory(model.followed(economy), asOf, steps * model.stepMonths())
                : spec.scenario == null
                    ? Outlook.FLAT
                    : spec.scenario.outlook(asOf, steps * model.stepMonths(), spec.shifted),
            spec.frozen,
            spec.multipliers.stream().map(each -> each.resolve(model.scheme(), asOf)).toList());
    return new ProjectionSetup(
        model,
        asOf,
        steps,
        assumptions,
        spec.groupBy,
        attributes,
        spec.intervals,
        spec.simulation == null
            ? null
            : SimulatedEconomies.forBands(spec.simulation, economy, asOf));
  }

  private ProjectionResult result(
      ProjectionSetup setup, ProjectionSums sums, List<Warning> warnings) {
    Timeline timeline =
        new Timeline(model, setup.asOf(), spec.toMaturity ? sums.total().lastActiveStep() : steps);
    return new ProjectionResult(
        timeline.of(
            sums.total(),
            sums.draws(),
            Objects.requireNonNullElse(spec.intervals, IntervalSpec.DEFAULT).level()),
        spec.groupBy.isEmpty()
            ? List.of()
            : sums.segments().entrySet().stream()
                .map(
                    each ->
                        new ProjectionResult.Segment(
                            each.getKey().values(), timeline.of(each.getValue(), List.of(), 0)))
                .toList(),
        sums.exclusions().list(),
        warnings,
        limitations(setup, sums),
        sums.warnings().byKind());
  }

  private List<Warning> limitations(ProjectionSetup setup, ProjectionSums sums) {
    Assumptions assumptions = setup.assumptions();
    Totals totals = sums.total();
    List<Warning> warnings = new ArrayList<>();
    StateScheme scheme = model.scheme();
    Set<String> read = new HashSet<>(model.series());
    read.addAll(sums.indexSeries());
    SimulatedEconomies drawn = setup.economies();
    if (drawn != null) {
      warnings.addAll(IdleAssumptions.ofSimulation(read, drawn.volatility()));
    }
    if (spec.scenario != null) {
      warnings.addAll(IdleAssumptions.ofScenario(read, spec.scenario));
    }
    warnings.addAll(
        IdleAssumptions.ofMultipliers(model, assumptions.multipliers(), totals.lastActiveStep()));
    if (!scheme.kind().hasCashFlows()) {
      warnings.add(ProjectionMessage.SHARES_ONLY.say(scheme.kind().key()));
    } else if (scheme.kind() == SchemeKind.BUCKETS
        && scheme.states().stream().anyMatch(State::spansMonths)) {
      warnings.add(ProjectionMessage.BUCKET_SPANS_MONTHS.say());
    }
    if (scheme.withRole(State.Role.PREPAID) < 0
        && totals.flowSoFar(totals.steps(), Flow.MATURITIES) > 0) {
      warnings.add(ProjectionMessage.NO_PREPAID_STATE.say());
    }
    if (spec.toMaturity && totals.lastActiveStep() == totals.steps()) {
      warnings.add(
          ProjectionMessage.NOT_MATURED.say(
              Words.count((long) totals.steps() * model.stepMonths(), "month")));
    }
    return warnings;
  }
}
