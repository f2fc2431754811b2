package io.rollcast.engine.validation.tally;

import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.Comparator;
import java.util.List;

/**
 * How one covariate, or the score, is distributed here and in training.
 *
 * @param psi the population stability index
 */
public record Stability(String name, double psi, List<Bin> bins) {
  /** A share of 0 would make the index infinite. */
  private static final double LEAST_SHARE = 1e-4;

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

  /**
   * Judges drift.
   *
   * @param loans on the side that has fewer; a loan's months are too alike to count as more data
   */
  public static Section judge(List<Stability> all, long loans, Thresholds thresholds) {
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
                            : thresholds.psi().above(each.psi),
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
