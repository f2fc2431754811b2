package io.rollcast.engine.reference;

import io.rollcast.engine.model.report.ModelCard.CardChart;
import io.rollcast.engine.model.report.ModelCard.CardSection;
import io.rollcast.engine.model.report.ModelCard.CardYear;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The parts of the reference's card that set its figures beside the published ones. */
final class CalibrationCard {
  // The columns of calibration.csv, after a figure's name and its year or years.
  private static final int PREDICTED = 2;
  private static final int PUBLISHED = 3;
  private static final int FITTED = 4;
  private static final int HELD_OUT = 5;

  private final ReferenceVersion version;

  private final List<String[]> rows;

  CalibrationCard(ReferenceVersion version) {
    this.version = version;
    rows = version.rows("calibration.csv");
  }

  List<CardSection> sections() {
    return version == ReferenceVersion.V1
        ? List.of(firstVersion())
        : List.of(
            CardSection.of(
                "Calibration",
                "Simulated loans with each year's published means were followed through the real"
                    + " economy, and "
                    + (int) version.constant("fittedParameters")
                    + " numbers were set to meet published totals: levels, the effects of age, of"
                    + " the year of lending and of payment history, and the strength of the"
                    + " economy's effects and of refinancing. A figure that was fitted shows the"
                    + " fit, and is no test."),
            byYear(),
            rolls(),
            new CardSection(
                "Reaching 180 days, by year of lending",
                List.of("Fannie Mae's loans, up to the end of 2019. Every year was fitted."),
                new CardChart("Percent of the original balance", years("d180"))),
            new CardSection(
                "Paying off, by year of lending",
                List.of(
                    "Freddie Mac's loans that paid off without reaching 90 days, up to September"
                        + " 2025. Every year was fitted. So were Fannie Mae's prepayments and"
                        + " balances, and the share of Freddie Mac's loans that reached 90 and 180"
                        + " days."),
                new CardChart("Percent of loans", years("prepaidBefore90"))));
  }

  private CardSection byYear() {
    return new CardSection(
        "First reaching 90 days, by year",
        List.of(
            String.format(
                Locale.ROOT,
                "Freddie Mac's loans. 2020 and 2021 hold the pandemic's forbearance, and were not"
                    + " fitted. The other years were, with a mean error of %.0f%%.",
                meanError(PREDICTED)),
            String.format(
                Locale.ROOT,
                "Refitted three times, each without every third year, it misses the years that were"
                    + " left out by %.0f%%. That flatters it: their loans still count in the rolls"
                    + " and in the totals by year of lending, and its form has seen them. A form"
                    + " that was chosen without 2007, 2010 and every third year on missed those by"
                    + " 33%%, and its terms for age and for rising unemployment were then changed.",
                meanError(HELD_OUT))),
        new CardChart("In 10,000 loan-months", years("first90")));
  }

  private CardSection rolls() {
    return new CardSection(
        "Monthly moves",
        Stream.concat(
                Stream.of(
                    "Freddie Mac's loans, in percent, with the published figure in brackets. All"
                        + " were fitted."),
                of("late")
                    .map(row -> row[1])
                    .map(
                        period ->
                            period
                                + ": 30 days late, "
                                + beside("late", period)
                                + ". Of current loans, fell behind "
                                + beside("0 worsen", period)
                                + " and paid off "
                                + beside("0 payoff", period)
                                + ". From 30 days, cured "
                                + beside("1 cure", period)
                                + " and worsened "
                                + beside("1 worsen", period)
                                + ". From 60 days, cured "
                                + beside("2 cure", period)
                                + " and worsened "
                                + beside("2 worsen", period)
                                + "."))
            .toList());
  }

  private String beside(String figure, String period) {
    String[] row = of(figure).filter(each -> each[1].equals(period)).findFirst().orElseThrow();
    return String.format(
        Locale.ROOT,
        "%.2f (%.2f)",
        Double.parseDouble(row[PREDICTED]),
        Double.parseDouble(row[PUBLISHED]));
  }

  private List<CardYear> years(String figure) {
    return of(figure)
        .map(
            row ->
                new CardYear(
                    Integer.parseInt(row[1]),
                    Double.parseDouble(row[PREDICTED]),
                    Double.parseDouble(row[PUBLISHED]),
                    Boolean.parseBoolean(row[FITTED])))
        .toList();
  }

  private Stream<String[]> of(String figure) {
    return rows.stream().filter(row -> row[0].equals(figure));
  }

  /** Of a column of the fitted years' rates of reaching 90 days, in percent. */
  private double meanError(int column) {
    return 100
        * of("first90")
            .filter(row -> Boolean.parseBoolean(row[FITTED]))
            .mapToDouble(
                row ->
                    Math.abs(
                        Double.parseDouble(row[column]) / Double.parseDouble(row[PUBLISHED]) - 1))
            .average()
            .orElseThrow();
  }

  /** Version 1's file has a row for each vintage. */
  private CardSection firstVersion() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Simulated loans with each year's published means were followed through the real economy,"
            + " and the levels set to meet the published totals. So these figures show the fit, and"
            + " are no test. Each is in percent, with the published one in brackets. Losses here"
            + " include lost interest, as Fannie Mae's do; a reserve leaves it out.");
    for (String[] row : rows) {
      double[] each = Stream.of(row).mapToDouble(Double::parseDouble).toArray();
      lines.add(
          String.format(
              Locale.ROOT,
              "%d: reached 180 days %.1f (%.1f); prepaid %.0f (%.0f); lost, of what reached 180"
                  + " days, %.0f (%.0f).",
              (int) each[0],
              each[1],
              each[2],
              each[3],
              each[4],
              each[7],
              each[8]));
    }
    return new CardSection("Calibration", lines);
  }
}
