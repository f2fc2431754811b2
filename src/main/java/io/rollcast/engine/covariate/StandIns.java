package io.rollcast.engine.covariate;

import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the reference model reads where the economy or a loan's LTV is unknown. A fixed stand-in
 * would not feel a scenario, so these start from long-run figures and then move as real values do.
 * The figures are the input's calibration, and so are stored with the model.
 */
public final class StandIns {

  /** In percent: all the liens together, where the earlier ones' balance is unknown. */
  private static final double COMBINED_LTV = 80;

  /** An LTV that lacks house prices, or the original LTV or balance. */
  private record Ltv(double growth, double typicalOriginal) implements Covariate.NumberAt {
    @Override
    public double at(LoanBlock block, int row) {
      LoanMonth at = block.position(row);
      LoanFacts loan = at.loan();
      int index = at.index();
      double known = loan.currentLtv(index);
      if (!Double.isNaN(known)) {
        return known;
      }
      double age = Math.max(0, DerivedHistory.orElse(loan.age(index), 0));
      double made = loan.originationMonth(index);
      double published =
          Double.isNaN(made) ? made : at.region().housePrices().ratio((int) made, at.month());
      double owed = loan.balance(index) / loan.amountOfLtv(index);
      owed = Double.isFinite(owed) ? owed : loan.shareOwingByTerms(index);
      return DerivedHistory.orElse(originalLtv(at), typicalOriginal)
          * (Double.isFinite(owed) ? owed : scheduledShare(loan.rate(index), loan.term(index), age))
          / DerivedHistory.orElse(published, Math.pow(1 + growth / 100, age / 12));
    }
  }

  private record SeniorLtv(Ltv own) implements Covariate.NumberAt {
    @Override
    public double at(LoanBlock block, int row) {
      double share = block.position(row).seniorShare();
      return share == 0
          ? 0
          : DerivedHistory.orElse(
              share * own.at(block, row), Math.max(0, COMBINED_LTV - own.at(block, row)));
    }
  }

  private StandIns() {}

  /**
   * A covariate's calibration; empty for one that takes no long-run figure.
   *
   * @param growth of house prices, in percent a year
   */
  public static double[] calibration(
      String covariate, double unemployment, double growth, double originalLtv) {
    return switch (covariate) {
      case "unemployment", "unemploymentChange12m" -> new double[] {unemployment};
      case "hpiChange24m" -> new double[] {growth};
      case "currentLtv", "seniorLtv" -> new double[] {growth, originalLtv};
      default -> new double[0];
    };
  }

  /** The covariate with its stand-in; null where it has none. */
  static @Nullable Covariate covariate(String name, double[] calibration) {
    return switch (calibration.length == 0 ? "" : name) {
      case "unemployment" -> EconomicCovariates.unemployment(calibration[0]);
      case "unemploymentChange12m" -> EconomicCovariates.unemploymentChange(12, 0);
      case "hpiChange24m" -> EconomicCovariates.housePriceGrowth(24, calibration[0]);
      case "currentLtv" -> EconomicCovariates.currentLtv(new Ltv(calibration[0], calibration[1]));
      case "seniorLtv" ->
          EconomicCovariates.seniorLtv(new SeniorLtv(new Ltv(calibration[0], calibration[1])));
      default -> null;
    };
  }

  static boolean serves(Input input) {
    return !input.attribute() && covariate(input.name(), input.calibration()) != null;
  }

  /** What was assumed of a loan whose own value of a served input is unknown. */
  static Warning assumed(Input input, LoanMonth at) {
    String figure = Words.number(input.calibration()[0]);
    return switch (input.name()) {
      case "unemployment" -> MacroMessage.NO_UNEMPLOYMENT.say(figure);
      case "unemploymentChange12m" ->
          Double.isNaN(at.region().unemployment().at(at.month()))
              ? MacroMessage.NO_UNEMPLOYMENT.say(figure)
              : MacroMessage.NO_PAST_UNEMPLOYMENT.say();
      case "seniorLtv" ->
          Double.isNaN(at.seniorShare())
              ? LoanMessage.SENIOR_BALANCE_UNKNOWN.say(Words.number(COMBINED_LTV))
              : LoanMessage.SENIOR_LTV_ASSUMED.say();
      case "currentLtv" ->
          Double.isNaN(originalLtv(at))
              ? LoanMessage.TYPICAL_LTV.say(Words.number(input.calibration()[1]))
              : Double.isNaN(at.number(Field.ORIGINAL_LTV))
                  ? LoanMessage.LTV_FROM_CLTV.say()
                  : at.loan().amountOfLtv(at.index()) > 0
                          && !Double.isNaN(at.loan().balance(at.index()))
                      ? pastPrices(figure)
                      : LoanMessage.LTV_FROM_SCHEDULE.say();
      default -> pastPrices(figure);
    };
  }

  /** For a first lien, the combined LTV stands in. */
  private static double originalLtv(LoanMonth at) {
    return DerivedHistory.orElse(
        at.number(Field.ORIGINAL_LTV), at.isJuniorLien() ? Double.NaN : at.number(Field.CLTV));
  }

  private static Warning pastPrices(String growth) {
    return MacroMessage.NO_PAST_PRICES.say(growth);
  }

  /**
   * The long-run growth of house prices that any of the inputs states, in percent a year; else NaN.
   */
  public static double housePriceGrowth(List<Input> inputs) {
    return stated(inputs, PublishedSeries.HOUSE_PRICES);
  }

  private static double stated(List<Input> inputs, String series) {
    return inputs.stream()
        .filter(input -> serves(input) && series.equals(input.covariate().series()))
        .mapToDouble(input -> input.calibration()[0])
        .findFirst()
        .orElse(Double.NaN);
  }

  /** What a result should lead with where inputs with stand-ins read series that are not loaded. */
  public static Optional<Warning> withoutSeries(List<Input> inputs, Economy economy) {
    if (Scenario.SERIES.stream().allMatch(economy::has)
        || inputs.stream().noneMatch(StandIns::serves)) {
      return Optional.empty();
    }
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put(
        PublishedSeries.HOUSE_PRICES,
        "house prices are taken to have grown "
            + Words.number(housePriceGrowth(inputs))
            + "% a year since each loan was made");
    figures.put(
        PublishedSeries.UNEMPLOYMENT,
        "unemployment is taken to be "
            + Words.number(stated(inputs, PublishedSeries.UNEMPLOYMENT))
            + "%");
    figures.put(
        PublishedSeries.MORTGAGE_RATE,
        "each loan's rate is taken to be the market's, so that none gains by refinancing");
    Set<String> read = Input.seriesOf(inputs);
    figures.keySet().removeIf(series -> economy.has(series) || !read.contains(series));
    return figures.isEmpty()
        ? Optional.empty()
        : Optional.of(
            MacroMessage.NO_SERIES_LOADED.say(
                Slot.listing(figures.keySet()), String.join("; ", figures.values())));
  }

  /**
   * What a level-payment loan still owes of its original balance; 1 where its terms are unknown.
   */
  private static double scheduledShare(double rate, double term, double age) {
    double growth = 1 + rate / 1200;
    double share =
        rate == 0 ? 1 - age / term : 1 - (Math.pow(growth, age) - 1) / (Math.pow(growth, term) - 1);
    return Double.isFinite(share) ? Math.max(0, share) : 1;
  }
}
