package io.rollcast.engine.reference;

import io.rollcast.engine.model.report.ModelCard;
import io.rollcast.engine.model.report.ModelCard.CardSection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The reference LGD's card. Its figures come from the build, so they cannot fall out of step. */
public final class SeverityCard {
  private SeverityCard() {}

  /** Version 1 shares its model's card. */
  public static ModelCard of(ReferenceVersion version) {
    if (version == ReferenceVersion.V1) {
      return ReferenceCard.card(version);
    }
    List<String[]> fit = version.rows("severity-calibration.csv");
    return new ModelCard(
        List.of(
            CardSection.of(
                "What it is",
                "The share of its balance that a home loan loses if it falls 7 months behind: the"
                    + " chance that the house is sold, times what the sale falls short by. Both"
                    + " follow the borrower's equity, and the last two years' house prices. Neither"
                    + " follows the year of lending."),
            CardSection.of(
                "Sources",
                "Sales and losses by the year of lending and of default: researchers' unaudited"
                    + " totals of Freddie Mac's yearly samples, at"
                    + " github.com/Jane511/mortgage-credit-risk-pd-lgd-ead,"
                    + " github.com/metaphorpritam/IFRS9_ECL_Agentic_AI and"
                    + " github.com/daksh1069/cecl-lifetime-ecl.",
                "Losses by the year of lending: Fannie Mae's Data Dynamics.",
                "The discount on a foreclosed house: Campbell, Giglio and Pathak (2011), Forced"
                    + " Sales and House Prices. No loan-level data were used."),
            CardSection.of(
                "Calibration",
                "Four numbers were fitted, on simulated loans with each year's published means,"
                    + " followed through the real economy. Each figure is in percent, with the"
                    + " published one in brackets. A star marks those that were fitted, which are"
                    + " no test. Freddie Mac's loans of 2009 to 2014 include refinancings at very"
                    + " high LTVs, which the simulated loans lack.",
                line(fit, "freddie", "Lost of what defaulted, with lost interest, by Freddie Mac"),
                line(fit, "fannie", "The same, by Fannie Mae"),
                line(fit, "perSale", "Lost on a sale, with lost interest"),
                line(fit, "sold", "Sold, of the loans that first reached 90 days in a year"),
                line(
                    fit,
                    "lgd",
                    "Lost of what defaulted, as a reserve counts it: without interest")),
            CardSection.of(
                "Assumed, for want of a published figure",
                "The costs of a sale; that it comes 18 months after the default, and house prices"
                    + " keep their trend until then; that four in five loans at 90 days go on to"
                    + " default; and that lost interest is 23% of a published loss."),
            CardSection.of(
                "Limits",
                "It describes first liens that Fannie Mae and Freddie Mac bought. A junior lien"
                    + " loses whatever the house does not cover, and no published loss checks"
                    + " that.",
                "Recent defaults lost little partly because of forbearance and modification. The"
                    + " fit puts all of that down to equity and rising prices, so a lender that"
                    + " forecloses more readily will lose more. Fit to your own losses as soon as"
                    + " you have some.")));
  }

  private static String line(List<String[]> fit, String figure, String title) {
    return fit.stream()
        .filter(row -> row[0].equals(figure))
        .map(
            row ->
                String.format(
                    Locale.ROOT,
                    "%s%s %.1f (%.1f)",
                    row[1],
                    row[4].equals("1") ? "*" : "",
                    Double.parseDouble(row[2]),
                    Double.parseDouble(row[3])))
        .collect(Collectors.joining("; ", title + ": ", "."));
  }
}
