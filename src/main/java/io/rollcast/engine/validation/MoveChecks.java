package io.rollcast.engine.validation;

import io.rollcast.engine.math.stats.Binomial;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.Evaluation;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Rate;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/** Judges each move's calibration and discrimination. */
record MoveChecks(StateScheme scheme, Evaluation evaluation, Thresholds thresholds) {

  private record Cell(State from, State to, long observations, Evaluation.Move move) {
    String subject() {
      return from.name() + " to " + to.name();
    }

    Rate rate() {
      return Rate.of(observations, move.events(), move.predicted() * (double) observations);
    }
  }

  Section calibration() {
    Judge judge = new Judge("calibration", thresholds);
    for (Cell cell : cells()) {
      Rate rate = cell.rate();
      judge.add(cell.subject(), rate, thresholds.calibration(), cell.to.worseThan(cell.from));
      ChiSquare test = cell.move.hosmerLemeshow();
      if (test != null && cell.move.deciles().size() > 1) {
        double misplaced =
            cell.move.deciles().stream()
                    .mapToDouble(
                        decile ->
                            (double) decile.observations()
                                * Math.abs(decile.observed() - decile.predicted()))
                    .sum()
                / rate.expected();
        // The test needs about 5 expected in a group, or one stray event decides it.
        double[] sound = misfitOfFullDeciles(cell.move);
        ChiSquare guarded = ChiSquare.of(sound[0], sound[1]);
        judge.add(
            new Judge.Figure(
                cell.subject(),
                "decileError",
                misplaced,
                guarded != null && rate.isEnough(thresholds.minEvents())
                    ? thresholds.calibration().above(misplaced)
                    : Verdict.NOT_ENOUGH_DATA,
                guarded == null ? Double.NaN : guarded.pValue(),
                false,
                () ->
                    "the deciles of "
                        + cell.subject()
                        + " miss by "
                        + Math.round(100 * misplaced)
                        + "% of the expected events"));
      }
    }
    return judge.finish(
        "Each move happens about as often as predicted, overall and by decile",
        "Too few loans fell behind or defaulted to tell whether the probabilities are right.");
  }

  /** Hosmer and Lemeshow's statistic and its groups, with thin deciles pooled into the next. */
  private static double[] misfitOfFullDeciles(Evaluation.Move move) {
    double[] result = new double[2];
    double rows = 0;
    double events = 0;
    double expected = 0;
    for (Evaluation.Decile decile : move.deciles()) {
      rows += (double) decile.observations();
      events += (double) decile.events();
      expected += decile.predicted() * (double) decile.observations();
      if (Math.min(expected, rows - expected) >= 5) {
        result[0] += (events - expected) * (events - expected) / (expected * (1 - expected / rows));
        result[1]++;
        rows = 0;
        events = 0;
        expected = 0;
      }
    }
    return result;
  }

  /** Only loans that are not behind are judged: among the rest, even a true model ranks weakly. */
  Section discrimination() {
    Judge judge = new Judge("discrimination", thresholds);
    for (Cell cell : cells()) {
      Double auc = cell.move.auc();
      if (cell.from.fromDays() == 0 && auc != null) {
        boolean enough =
            Math.min(cell.move.events(), cell.observations - cell.move.events())
                >= thresholds.minEvents();
        judge.add(
            new Judge.Figure(
                cell.subject(),
                "auc",
                auc,
                enough ? thresholds.auc().below(auc) : Verdict.NOT_ENOUGH_DATA,
                chanceOfSoLow(auc, cell.move.aucInterval()),
                cell.to.worseThan(cell.from),
                () ->
                    cell.subject()
                        + " has an AUC of "
                        + Judge.rounded(auc)
                        + ", where chance gives 0.5"));
      }
    }
    return judge.finish(
        "The model ranks performing loans by their chance of each move",
        "Too few performing loans fell behind or defaulted to tell whether the model ranks them.");
  }

  private double chanceOfSoLow(double auc, Evaluation.@Nullable Interval interval) {
    // The interval is cut off at 0 and 1.
    return interval == null
        ? Double.NaN
        : chanceOfSoLow(
            auc,
            Math.max(auc - interval.lower(), interval.upper() - auc) / Binomial.Z_975,
            thresholds);
  }

  /** One-sided, by DeLong's error, were the true AUC at the watch threshold. */
  static double chanceOfSoLow(double auc, double error, Thresholds thresholds) {
    return Erf.erfc((thresholds.auc().watch() - auc) / error / Math.sqrt(2)) / 2;
  }

  /** Staying is left out: it is whatever the moves are not. */
  private List<Cell> cells() {
    return evaluation.states().stream()
        .flatMap(
            state ->
                state.moves().stream()
                    .filter(move -> !move.to().equals(state.from()))
                    .map(
                        move ->
                            new Cell(
                                scheme.state(scheme.require(state.from())),
                                scheme.state(scheme.require(move.to())),
                                state.observations(),
                                move)))
        .toList();
  }
}
