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

  private static final CardSection SOURCES_2 =
      CardSection.of(
          "Sources",
          SOURCES.paragraphs().get(0),
          "How loans 90 days or more behind cure or worsen: Yang (2017), Mortgage Transition Model"
              + " Based on Loan Performance Data, table 4.",
          SOURCES.paragraphs().get(2),
          "Monthly moves, and totals by year and by year of lending to September 2025: researchers'"
              + " unaudited totals of Freddie Mac's yearly samples, at"
              + " github.com/metaphorpritam/IFRS9_ECL_Agentic_AI and"
              + " github.com/daksh1069/cecl-lifetime-ecl.",
          SOURCES.paragraphs().get(3) + " No coefficient was fitted to single loans.");

  private static final CardSection ASSUMED_2 =
      CardSection.of(
          "Assumed, for want of a published figure",
          "That a current loan which was late in one, two, or three or more of the last twelve"
              + " months misses its next payment 9, 20 and 35 times as often as one that was not."
              + " Those are the ratios among 891 Fannie Mae loans of 2000, 2007 and 2017.",
          "The effects of the months since a loan was late, of days past due within a month, of a"
              + " 15-year term and of a modification; how widely each year's loans were spread"
              + " about their published means; and that loans made after 2022 are like those of"
              + " 2022.");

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
    boolean first = version == ReferenceVersion.V1;
    List<CardSection> sections = new ArrayList<>();
    sections.add(
        CardSection.of(
            "What it is",
            "A model for a lender with little or no history. It gives a home loan's monthly chances"
                + " of paying off, falling behind, curing and defaulting, where default is 7 months"
                + " behind."
                + (first
                    ? " Its LGD is the chance that a default ends in a sale, times what the sale"
                        + " falls short by."
                    : " Its LGD has a card of its own.")));
    sections.add(first ? SOURCES : SOURCES_2);
    sections.addAll(new CalibrationCard(version).sections());
    sections.addAll(List.of(first ? ASSUMED : ASSUMED_2, LIMITS, PRODUCTS));
    return new ModelCard(List.copyOf(sections));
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
                                each.paragraphs(),
                                each.chart())))
            .toList());
  }
}
