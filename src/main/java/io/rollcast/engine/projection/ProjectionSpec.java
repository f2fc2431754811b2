package io.rollcast.engine.projection;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.economy.Simulation;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How far a {@link Projector} looks, and what it assumes. By default covariates move with each
 * loan's age and balance, and the economy stays as it is. Immutable: each method gives a copy.
 */
public final class ProjectionSpec {
  private static final int USUAL_LIMIT_MONTHS = 720;
  private static final int MAX_MULTIPLIERS = 100;

  final int months;
  final boolean toMaturity;

  // These are set only on a copy that no caller has yet.
  boolean frozen;
  @Nullable Scenario scenario;
  boolean shifted;
  boolean followsHistory;
  List<MoveFactor> multipliers = List.of();
  List<String> groupBy = List.of();
  @Nullable IntervalSpec intervals;
  @Nullable Simulation simulation;

  private ProjectionSpec(int months, boolean toMaturity) {
    Require.steps("months", months, 1);
    this.months = months;
    this.toMaturity = toMaturity;
  }

  private ProjectionSpec with(Consumer<ProjectionSpec> change) {
    ProjectionSpec copy = new ProjectionSpec(months, toMaturity);
    copy.frozen = frozen;
    copy.scenario = scenario;
    copy.shifted = shifted;
    copy.followsHistory = followsHistory;
    copy.multipliers = multipliers;
    copy.groupBy = groupBy;
    copy.intervals = intervals;
    copy.simulation = simulation;
    change.accept(copy);
    copy.check();
    return copy;
  }

  private void check() {
    Require.between("The number of multipliers", multipliers.size(), 0, MAX_MULTIPLIERS);
    if (followsHistory && (frozen || scenario != null)) {
      throw new Refusal(
          "inapplicable-field",
          "followHistory moves the economy as it really went, so it goes with neither a scenario"
              + " nor frozen covariates.");
    }
    if (followsHistory) {
      Require.absent("simulation", simulation, "with followHistory");
    }
    if (frozen) {
      requireStillLoans(false);
    }
  }

  public static ProjectionSpec ofMonths(int months) {
    return new ProjectionSpec(months, false);
  }

  /** Until the last loan has matured, and for 720 months at most. */
  public static ProjectionSpec toMaturity() {
    return toMaturity(USUAL_LIMIT_MONTHS);
  }

  public static ProjectionSpec toMaturity(int mostMonths) {
    return new ProjectionSpec(mostMonths, true);
  }

  /** Holds every covariate and balance still, which gives the matrix power. */
  public ProjectionSpec frozen() {
    return with(copy -> copy.frozen = true);
  }

  public ProjectionSpec under(Scenario scenario) {
    return under(scenario, false);
  }

  /** With the scenario's dated paths moved, so that they start in the book's month. */
  public ProjectionSpec underShifted(Scenario scenario) {
    return under(scenario, true);
  }

  private ProjectionSpec under(Scenario followed, boolean moved) {
    return with(
        copy -> {
          copy.scenario = followed;
          copy.shifted = moved;
        });
  }

  /** Moves each loan's economy as its region's series really went after the book's month. */
  public ProjectionSpec followingHistory() {
    return with(copy -> copy.followsHistory = true);
  }

  public ProjectionSpec withMultipliers(MoveFactor... multipliers) {
    return with(copy -> copy.multipliers = List.of(multipliers));
  }

  /** Also by segment: state, covariates, attributes, or bands such as band(currentLtv, 80, 100). */
  public ProjectionSpec groupedBy(String... fields) {
    return with(copy -> copy.groupBy = List.of(fields));
  }

  public ProjectionSpec withIntervals(IntervalSpec intervals) {
    return with(copy -> copy.intervals = intervals);
  }

  /**
   * Also gives bands, from economies drawn around the scenario. With intervals, each economy has
   * its own draw of the coefficients, and the bands are at their level.
   */
  public ProjectionSpec simulated(Simulation asked) {
    return with(copy -> copy.simulation = asked);
  }

  /** Refuses what cannot apply to loans that are frozen or unknown, which never mature. */
  void requireStillLoans(boolean feelScenario) {
    if (toMaturity) {
      throw new Refusal("missing-field", "months is required.");
    }
    Require.absent("simulation", simulation, "to frozen covariates or a startDistribution");
    if (scenario != null && !feelScenario) {
      throw new Refusal(
          "inapplicable-field",
          "A scenario moves covariates, so it goes with neither frozen covariates nor a"
              + " startDistribution, unless the model is a regime one that is not frozen.");
    }
  }
}
