package io.rollcast.engine.validation.tally;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How one covariate, or the score, is distributed here and in training.
 *
 * @param psi the population stability index
 */
public record Stability(String name, double psi, List<Bin> bins) {
  /** A share of 0 would make the index infinite. */
  private static final double LEAST_SHARE = 1e-4;

  static final String SCORE = "score";

  /** These never change for one loan, but do for a book as new loans join it. */
  private static final Set<String> OF_ITS_YEAR =
      Set.of("vintage", "originationYear", "originalRate");

  /** A range of values, with its share of each side's transitions. */
  public record Bin(String bin, double training, double scored) {}

  static Stability of(String name, List<Bin> bins) {
    double psi = 0;
    for (Bin bin : bins) {
      double before = Math.max(LEAST_SHARE, bin.training);
      double now = Math.max(LEAST_SHARE, bin.scored);
      psi += (now - before) * Math.log(now / before);
    }
    return new Stability(name, psi, bins);
  }

  private static boolean movesWithTime(Input input) {
    Covariate covariate = input.covariate();
    return covariate.motion() != Covariate.Motion.FIXED
        || covariate.series() != null
        || (!input.attribute() && OF_ITS_YEAR.contains(input.name()));
  }

  /** The names of what the economy or the passing of time moves. */
  public static Set<String> excused(
      List<Stability> all, List<Input> inputs, Thresholds thresholds) {
    Set<String> excused = new HashSet<>();
    inputs.stream().filter(Stability::movesWithTime).forEach(input -> excused.add(input.name()));
    if (all.stream()
        .anyMatch(
            each -> excused.contains(each.name) && thresholds.psi().above(each.psi).flags())) {
      excused.add(SCORE);
    }
    return excused;
  }

  /**
   * Judges drift. What the economy or the passing of time moves is a watch at worst, and so is the
   * score once any of that has drifted: a sound model is meant to follow them.
   *
   * @param loans on the side that has fewer; a loan's months are too alike to count as more data
   */
  public static Section judge(
      List<Stability> all, List<Input> inputs, long loans, Thresholds thresholds) {
    Set<String> excused = excused(all, inputs, thresholds);
    Thresholds.Band lenient =
        new Thresholds.Band(thresholds.psi().watch(), Double.POSITIVE_INFINITY);
    Judge judge = new Judge("drift", thresholds);
    all.stream()
        .sorted(Comparator.comparingDouble(Stability::psi).reversed())
        .forEach(
            each ->
                judge.add(
                    new Judge.Figure(
                        each.name,
                        "psi",
                        each.psi,
                        loans < thresholds.minLoans()
                            ? Verdict.NOT_ENOUGH_DATA
                            : (excused.contains(each.name) ? lenient : thresholds.psi())
                                .above(each.psi),
                        Double.NaN,
                        true,
                        () ->
                            Labels.inSentence(each.name)
                                + " has drifted from training, with a stability index of "
                                + Judge.rounded(each.psi))));
    return judge.finish(
        "The score and every risk factor are distributed much as in training",
        all.isEmpty()
            ? "There are no training loans here to compare with."
            : "There are too few loans to tell drift from chance.");
  }
}
