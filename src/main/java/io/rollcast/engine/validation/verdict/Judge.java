package io.rollcast.engine.validation.verdict;

import io.rollcast.engine.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a section's checks and gives the verdict. A figure is flagged only when it is both beyond
 * its threshold and beyond chance: with millions of rows a test alone rejects anything, and with
 * few a threshold alone does. One that is beyond its threshold and within chance is not judged.
 */
public final class Judge {
  private static final int MAX_LISTED = 100;

  /**
   * A figure that awaits its verdict.
   *
   * @param grade by its threshold alone
   * @param pValue NaN where chance plays no part
   * @param essential a section passes only if one such check could be judged
   * @param clause says what is wrong, should it be flagged
   */
  public record Figure(
      String subject,
      String measure,
      double value,
      Verdict grade,
      double pValue,
      boolean essential,
      Supplier<String> clause) {}

  private final String section;
  private final Thresholds thresholds;
  private final List<Figure> figures = new ArrayList<>();

  public Judge(String section, Thresholds thresholds) {
    this.section = section;
    this.thresholds = thresholds;
  }

  public void add(Figure figure) {
    figures.add(figure);
  }

  /** Adds a check of events against their expected number. */
  public void add(String subject, Rate rate, Thresholds.Band band, boolean essential) {
    double ratio = Objects.requireNonNullElse(rate.actualToExpected(), Double.POSITIVE_INFINITY);
    add(
        new Figure(
            subject,
            "actualToExpected",
            ratio,
            rate.isEnough(thresholds.minEvents())
                ? band.above(Math.max(ratio, 1 / ratio) - 1)
                : Verdict.NOT_ENOUGH_DATA,
            rate.pValue(),
            essential,
            () ->
                subject
                    + " has "
                    + Words.count(rate.events(), "event")
                    + " against "
                    + String.format(Locale.ROOT, "%,.1f", rate.expected())
                    + " expected"));
  }

  /**
   * Closes the section.
   *
   * @param passed the sentence for a pass, without its full stop
   * @param lacking the sentence for too little data
   */
  public Section finish(String passed, String lacking) {
    // Bonferroni: a section of 500 segments is no likelier to flag a true model than one of 5.
    double level =
        thresholds.significance()
            / (double)
                Math.max(
                    1,
                    figures.stream()
                        .filter(
                            figure ->
                                figure.grade != Verdict.NOT_ENOUGH_DATA
                                    && !Double.isNaN(figure.pValue))
                        .count());
    Function<Figure, Verdict> verdict =
        figure ->
            !figure.grade.flags() || !(figure.pValue >= level)
                ? figure.grade
                : Verdict.NOT_ENOUGH_DATA;
    List<Figure> ranked =
        figures.stream()
            .sorted(
                Comparator.comparing(verdict)
                    .reversed()
                    .thenComparingDouble(
                        figure -> verdict.apply(figure).flags() ? figure.pValue : 0))
            .toList();
    long flagged = figures.stream().map(verdict).filter(Verdict::flags).count();
    List<Figure> judged =
        figures.stream()
            .filter(figure -> verdict.apply(figure) != Verdict.NOT_ENOUGH_DATA)
            .toList();
    List<Section.Check> checks =
        ranked.stream()
            .limit(MAX_LISTED)
            .map(
                figure ->
                    new Section.Check(
                        figure.subject,
                        figure.measure,
                        finite(figure.value),
                        finite(figure.pValue),
                        verdict.apply(figure)))
            .toList();
    if (flagged > 0) {
      return new Section(
          section,
          verdict.apply(ranked.get(0)),
          String.format(
              Locale.ROOT,
              "%,d of %s %s flagged: %s%s.",
              flagged,
              Words.count(judged.size(), "check"),
              flagged == 1 ? "is" : "are",
              flagged == 1 ? "" : "above all, ",
              ranked.get(0).clause.get()),
          checks);
    }
    if (judged.stream().noneMatch(Figure::essential)) {
      return new Section(section, Verdict.NOT_ENOUGH_DATA, lacking, checks);
    }
    int unjudged = figures.size() - judged.size();
    return new Section(
        section,
        Verdict.PASS,
        passed
            + (unjudged == 0
                ? "."
                : String.format(
                    Locale.ROOT,
                    "; %,d of %s had too little data.",
                    unjudged,
                    Words.count(figures.size(), "check"))),
        checks);
  }

  /** Null for what JSON cannot hold. */
  public static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  public static String rounded(double value) {
    return String.format(Locale.ROOT, "%.3g", value);
  }
}
