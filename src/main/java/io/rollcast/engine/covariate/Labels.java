package io.rollcast.engine.covariate;

import static java.util.Map.entry;

import io.rollcast.engine.economy.PublishedSeries;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Covariates and macro series in a lender's words. A name that is not built in stays as it is. */
public final class Labels {
  private static final Map<String, String> COVARIATES =
      Map.ofEntries(
          entry("balance", "Current balance"),
          entry("loanAge", "Loan age"),
          entry("interestRate", "Note rate"),
          entry("modified", "Modified loan"),
          entry("everDelinquent", "Ever 60 days past due"),
          entry("timesLate12m", "Months late, of the last 12"),
          entry("monthsSinceLate", "Months since last late"),
          entry("daysLateInMonth", "Days past due within the month"),
          entry("daysLateKnown", "Days past due are reported"),
          entry("creditScore", "Credit score"),
          entry("dti", "Debt-to-income ratio"),
          entry("originalLtv", "Original LTV"),
          entry("cltv", "Combined LTV"),
          entry("originalBalance", "Original balance"),
          entry("mortgageInsurance", "Mortgage insurance coverage"),
          entry("units", "Number of units"),
          entry("borrowers", "Number of borrowers"),
          entry("originalRate", "Original note rate"),
          entry("termMonths", "Original term"),
          entry("monthsDelinquent", "Months past due"),
          entry("firstTimeBuyer", "First-time buyer"),
          entry("prepaymentPenalty", "Prepayment penalty"),
          entry("forbearance", "In forbearance"),
          entry("purpose", "Loan purpose"),
          entry("occupancy", "Occupancy"),
          entry("propertyType", "Property type"),
          entry("channel", "Origination channel"),
          entry("propertyState", "Property state"),
          entry("judicialState", "Judicial foreclosure state"),
          entry("subordinateFinancing", "Subordinate financing"),
          entry("originationYear", "Origination year"),
          entry("vintage", "Vintage"),
          entry("season", "Season"),
          entry("currentLtv", "Current LTV"),
          entry("seniorLtv", "Senior liens' LTV"),
          entry("unemployment", "Unemployment rate"),
          entry("unemploymentChange6m", "Unemployment change, 6 months"),
          entry("unemploymentChange12m", "Unemployment change, 12 months"),
          entry("hpi", "House price level"),
          entry("hpiChange6m", "House price change, 6 months"),
          entry("hpiChange24m", "House price change, 24 months"),
          entry("refinanceIncentive", "Refinance incentive"),
          entry("burnout", "Missed chances to refinance"),
          entry("spreadAtOrigination", "Rate spread at origination"),
          entry("marketValue", "Market value of the loan"),
          entry("negativeEquityProbability", "Chance of negative equity"),
          entry("negativeEquityLikely", "Likely negative equity"),
          entry("discountPoints", "Discount points"),
          entry("paymentShock", "Payment shock"),
          entry("contract", "Contract type"),
          entry("lien", "Lien position"));

  private static final Map<String, String> SERIES =
      Map.of(
          PublishedSeries.HOUSE_PRICES, "house prices",
          PublishedSeries.UNEMPLOYMENT, "unemployment",
          PublishedSeries.MORTGAGE_RATE, "mortgage rates");

  private static final Pattern TERM = Pattern.compile("^(\\w+\\(|)(\\w+)([,)\\[].*|)$");

  private Labels() {}

  /** As a heading has it: "House price change, 6 months". */
  public static String of(String covariate) {
    return COVARIATES.getOrDefault(covariate, covariate);
  }

  /** As a sentence or a list has it: "house price change (6 months)". */
  public static String inSentence(String covariate) {
    String label = COVARIATES.get(covariate);
    return label == null
        ? covariate
        : Character.toLowerCase(label.charAt(0)) + label.substring(1).replaceAll(", (.*)", " ($1)");
  }

  /** As a sentence has it: "house prices". */
  public static String ofSeries(String series) {
    return SERIES.getOrDefault(series, series);
  }

  /**
   * A coefficient's name, such as "log(balance):purpose[refinance]", with its covariates in words.
   */
  public static String ofTerm(String term) {
    return Stream.of(term.split(":", -1))
        .map(part -> TERM.matcher(part).replaceFirst(found -> "$1" + of(found.group(2)) + "$3"))
        .collect(Collectors.joining(":"));
  }
}
