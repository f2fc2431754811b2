package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.engine.Words;
import io.rollcast.engine.reserve.AllowanceInterval;
import io.rollcast.engine.reserve.ClassCoverage;
import io.rollcast.engine.reserve.LossDistribution;
import io.rollcast.engine.reserve.PeerFigure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.web.util.HtmlUtils;

/**
 * The allowance, its distribution, its interval and its peers, on one logarithmic axis of dollars.
 */
final class UncertaintyPicture {
  private static final int WIDTH = 760;
  private static final int LEFT = 230;
  private static final int RIGHT = 730;
  private static final int TOP = 34;
  private static final int ROW = 24;
  private static final int MOST_PEERS = 6;
  private static final int LONGEST_LABEL = 36;

  /** One amount is a dot, two a bar, and six the quantiles of a box with whiskers. */
  private record Row(String label, List<Double> amounts) {}

  private final StringBuilder svg = new StringBuilder();
  private final double least;
  private final double most;

  private UncertaintyPicture(double least, double most) {
    this.least = least;
    this.most = most;
  }

  /** An SVG element in which all text is escaped; empty if there is nothing to compare. */
  static Optional<String> of(ReserveReport run) {
    List<Row> rows = rows(run);
    if (rows.isEmpty() || run.allowance() < 1) {
      return Optional.empty();
    }
    DoubleSummaryStatistics amounts =
        rows.stream()
            .flatMap(row -> row.amounts.stream())
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    amounts.accept(run.allowance());
    double most = 1.3 * amounts.getMax();
    return Optional.of(
        new UncertaintyPicture(
                Math.min(run.allowance(), Math.max(most / 1000, amounts.getMin())) / 1.3, most)
            .draw(rows, run.allowance()));
  }

  private static List<Row> rows(ReserveReport run) {
    List<Row> rows = new ArrayList<>();
    LossDistribution losses = run.distribution();
    if (losses != null) {
      rows.add(
          new Row(
              "Simulated economies",
              losses.quantiles().stream().map(each -> each.loss() + run.adjustment()).toList()));
    }
    AllowanceInterval interval = run.interval();
    if (interval != null) {
      rows.add(
          new Row(
              "Estimation error, " + Words.number(100 * interval.level()) + "%",
              List.of(interval.lower(), interval.upper())));
    }
    ClassCoverage largest =
        run.classes().stream().max(Comparator.comparingDouble(ClassCoverage::balance)).orElse(null);
    if (largest != null && !largest.peersAllowances().isEmpty()) {
      if (run.classes().size() > 1) {
        rows.add(new Row("Yours, " + largest.loanClass() + " alone", List.of(largest.allowance())));
      }
      for (PeerFigure peer : largest.peersAllowances().stream().limit(MOST_PEERS).toList()) {
        rows.add(new Row(peer.who(), List.of(peer.rate() * largest.balance())));
      }
    }
    return rows;
  }

  private String draw(List<Row> rows, double allowance) {
    int bottom = TOP + ROW * rows.size();
    add("<svg viewBox='0 0 %d %d' role='img' font-size='11' fill='#16222e'>", WIDTH, bottom + 24);
    add(
        "<title>The allowance of %s, beside its range and its peers</title>",
        Words.dollars(allowance));
    for (double decade = Math.pow(10, Math.floor(Math.log10(least))); decade < most; decade *= 10) {
      for (int times : most / least < 200 ? new int[] {1, 2, 5} : new int[] {1}) {
        double tick = times * decade;
        if (tick >= least && tick <= most) {
          add("<path d='M%.1f %dV%d' stroke='#d5dce3'/>", x(tick), TOP - 6, bottom);
          add(
              "<text x='%.1f' y='%d' text-anchor='middle' fill='#556577'>%s</text>",
              x(tick), bottom + 16, brief(tick));
        }
      }
    }
    for (int r = 0; r < rows.size(); r++) {
      draw(rows.get(r), TOP + ROW * r + ROW / 2);
    }
    add(
        "<path d='M%.1f %dV%d' stroke='#a83a00' stroke-width='2'/>",
        x(allowance), TOP - 14, bottom);
    add(
        "<text x='%.1f' y='%d' text-anchor='middle' fill='#a83a00'"
            + " font-weight='600'>Allowance</text>",
        x(allowance), TOP - 19);
    return svg.append("</svg>").toString();
  }

  private void draw(Row row, int y) {
    String label =
        row.label.length() > LONGEST_LABEL
            ? row.label.substring(0, LONGEST_LABEL - 1) + "…"
            : row.label;
    add(
        "<text x='%d' y='%d' text-anchor='end'>%s</text>",
        LEFT - 10, y + 4, HtmlUtils.htmlEscape(label, "UTF-8"));
    List<Double> at = row.amounts.stream().map(this::x).toList();
    if (at.size() == 2) {
      bar(at.get(0), at.get(1), y, 8);
      return;
    }
    if (at.size() > 2) {
      bar(at.get(0), at.get(4), y, 2);
      bar(at.get(1), at.get(3), y, 14);
      add("<path d='M%.1f %dv14' stroke='#fff' stroke-width='2'/>", at.get(2), y - 7);
    }
    add("<circle cx='%.1f' cy='%d' r='4' fill='#1f5f9e'/>", at.get(at.size() - 1), y);
  }

  private void bar(double from, double to, int y, int thickness) {
    add(
        "<path d='M%.1f %dH%.1f' stroke='#1f5f9e' stroke-width='%d'/>",
        from, y, Math.max(from + 1, to), thickness);
  }

  private double x(double dollars) {
    return LEFT
        + (RIGHT - LEFT) * Math.log(Math.max(least, dollars) / least) / Math.log(most / least);
  }

  private static String brief(double dollars) {
    int thousands = Math.max(0, Math.min(4, (int) (Math.log10(dollars) / 3 + 1e-9)));
    return "$"
        + Words.number(dollars / Math.pow(1000, thousands))
        + List.of("", "k", "M", "B", "T").get(thousands);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
