package io.rollcast.engine.reference;

import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.model.report.ModelCard;
import io.rollcast.engine.model.report.ModelCard.CardSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The reference's model card. Its figures come from the build, so they cannot fall out of step. */
public final class ReferenceCard {

  private static final CardSection SOURCES =
      CardSection.of(
          "Sources",
          "The effects of a loan's traits and of the economy: FHFA, Mortgage Analytics Platform,"
              + " version 3.0 (2022), tables 4, 6 and 16, read in a transcription.",
          "How loans that are behind cure or worsen: Yang (2017), Mortgage Transition Model Based"
              + " on Loan Performance Data, table 4.",
          "Levels: Fannie Mae's published totals for the loans of each year from 2000 to 2016 (Data"
              + " Dynamics, and its Statistical Summary Tables of April 2020).",
          "The economy that those loans lived through: FHFA's house prices, BLS's unemployment and"
              + " Freddie Mac's mortgage rate survey.",
          "The discount on a foreclosed house: Campbell, Giglio and Pathak (2011), Forced Sales and"
              + " House Prices. No loan-level data were used.");

  private static final CardSection ASSUMED =
      CardSection.of(
          "Assumed, for want of a published figure",
          "The effects of a 15-year term, of a past delinquency and of a modification; the share of"
              + " late loans that cure in full; the floor under prepayments when rates rise; the"
              + " costs of a sale; and how widely each year's loans were spread about their"
              + " published means.");

  private static final CardSection LIMITS =
      CardSection.of(
          "Limits",
          "It describes loans that met Fannie Mae's standards. Loans that a lender keeps because"
              + " they could not be sold are often riskier, and loans made since 2009 have met no"
              + " housing bust. Train on your own history as soon as you have some.",
          "It does not foresee forbearance, disasters or fraud. Each effect is level outside the"
              + " ranges in its terms' names.",
          "A trait that a loan lacks takes a typical value, and a result says how many loans that"
              + " touched.",
          "Its standard errors are not sampling errors. They are how far one lender is expected to"
              + " differ from it.");

  private static final CardSection PRODUCTS =
      CardSection.of(
          "Products that it does not cover",
          "It was calibrated on US first-lien, fixed-rate, fully amortizing, fully documented loans"
              + " on one to four homes.",
          "Adjustable, interest-only and balloon loans, junior liens and lines of credit are"
              + " projected by their own contracts, but with the risk of a fixed-rate loan of the"
              + " same traits and combined LTV. Payment shocks and failures to refinance are not in"
              + " it.",
          "Do not use it for FHA, VA, subprime, manufactured-home, construction, land, reverse or"
              + " commercial loans, or outside the US.");

  private ReferenceCard() {}

  public static ModelCard card(ReferenceVersion version) {
    return new ModelCard(
        List.of(
            CardSection.of(
                "What it is",
                "A model for a lender with little or no history. It gives a home loan's monthly"
                    + " chances of paying off, falling behind, curing and defaulting, where default"
                    + " is 7 months behind. Its LGD is the chance that a default ends in a"
                    + " sale, times what the sale falls short by."),
            SOURCES,
            calibration(version),
            ASSUMED,
            LIMITS,
            PRODUCTS));
  }

  /** The card of a model that started from the reference. */
  public static ModelCard card(ReferenceVersion version, CredibilityReport credibility) {
    return new ModelCard(
        Stream.concat(
                Stream.of(
                    CardSection.of(
                        "What it is",
                        "The reference model, moved towards this lender's own history. "
                            + credibility.summary())),
                card(version).sections().stream()
                    .skip(1)
                    .map(
                        each ->
                            new CardSection(
                                "The reference: " + each.title().toLowerCase(Locale.ROOT),
                                each.paragraphs())))
            .toList());
  }

  private static CardSection calibration(ReferenceVersion version) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Simulated loans with each year's published means were followed through the real economy,"
            + " and the levels set to meet the published totals. So these figures show the fit, and"
            + " are no test. Each is in percent, with the published one in brackets. Losses here"
            + " include lost interest, as Fannie Mae's do; a reserve leaves it out.");
    for (String[] row : version.rows("calibration.csv")) {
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
