package io.rollcast.engine.covariate;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.AttributeReader;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanColumns;
import io.rollcast.engine.loan.LoanHistory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every built-in covariate, by name. */
public final class Catalogue {
  /** Percent a year, for one house about its index. */
  public static final double DEFAULT_VOLATILITY = 10;

  public static final List<Covariate> ALL =
      Stream.of(
              LoanCovariates.ALL,
              EconomicCovariates.ALL,
              OptionCovariates.ALL,
              List.of(DiscountPoints.covariate(new double[0])),
              ContractCovariates.ALL,
              PaymentCovariates.ALL)
          .flatMap(List::stream)
          .toList();

  public static final String EVER_DELINQUENT = LoanCovariates.EVER_DELINQUENT.name();

  public static final String MONTHS_DELINQUENT = Field.MONTHS_DELINQUENT.key();

  /** The 12 covariates of Yang (2017), in the paper's order. */
  public static final List<String> YANG =
      List.of(
          "balance",
          "loanAge",
          "interestRate",
          "modified",
          "dti",
          "currentLtv",
          "creditScore",
          "unemployment",
          "hpi",
          "unemploymentChange6m",
          "hpiChange6m",
          "everDelinquent");

  private static final Map<String, Covariate> BY_NAME =
      ALL.stream().collect(Collectors.toUnmodifiableMap(Covariate::name, each -> each));

  private Catalogue() {}

  public static boolean isBuiltIn(String name) {
    return BY_NAME.containsKey(name);
  }

  public static Covariate require(String name) {
    return require(name, Map.of());
  }

  /**
   * One of a dataset's attributes, or else a built-in covariate.
   *
   * @param attributes the dataset's own columns, with their types
   */
  public static Covariate require(String name, Map<String, Covariate.Type> attributes) {
    Covariate.Type type = attributes.get(name);
    Covariate covariate = type != null ? attribute(name, type) : BY_NAME.get(name);
    if (covariate != null) {
      return covariate;
    }
    throw new Refusal(
        "unknown-covariate",
        Refusal.quote(name)
            + " is not a covariate. Use one from GET /covariates"
            + (attributes.isEmpty()
                ? "."
                : ", or one of the dataset's attributes: "
                    + attributes.keySet().stream()
                        .limit(30)
                        .map(Refusal::quote)
                        .collect(Collectors.joining(", "))
                    + "."));
  }

  /**
   * What a covariate needs besides the loan, which a model then keeps. Most need nothing.
   *
   * @param volatility of house prices, in percent a year
   */
  public static double[] calibrate(
      Covariate covariate, double volatility, Partitions<LoanPartition> loans, Progress progress) {
    return switch (covariate.isAttribute() ? "" : covariate.name()) {
      case OptionCovariates.NEGATIVE_EQUITY, OptionCovariates.LIKELY_NEGATIVE_EQUITY ->
          new double[] {volatility};
      case DiscountPoints.NAME -> DiscountPoints.fit(loans, progress);
      default -> new double[0];
    };
  }

  static Covariate calibrated(String name, double[] calibration) {
    return switch (name) {
      case OptionCovariates.NEGATIVE_EQUITY -> OptionCovariates.negativeEquity(calibration[0]);
      case OptionCovariates.LIKELY_NEGATIVE_EQUITY ->
          OptionCovariates.likelyNegativeEquity(calibration[0]);
      case DiscountPoints.NAME -> DiscountPoints.covariate(calibration);
      default ->
          Objects.requireNonNullElseGet(StandIns.covariate(name, calibration), () -> require(name));
    };
  }

  /** Whether a covariate needs its series only for loans that do not report their current LTV. */
  public static boolean restsOnCurrentLtv(Covariate covariate) {
    return PublishedSeries.HOUSE_PRICES.equals(covariate.series())
        && (covariate.motion() == Covariate.Motion.BY_STATE
            || covariate.name().equals(EconomicCovariates.SENIOR_LTV.name()));
  }

  /** One of the user's own columns. Its future is unknown, so a projection holds it still. */
  static Covariate attribute(String name, Covariate.Type type) {
    Covariate.LabelAt label =
        (block, row) ->
            block.position(row).loan().history().attribute(name, block.position(row).index());
    return new Covariate(
        name, type, "", "", Covariate.Motion.FIXED, null, new OwnNumber(name), label);
  }

  private record OwnNumber(String name) implements Covariate.NumberAt {
    @Override
    public double at(LoanBlock block, int row) {
      LoanMonth at = block.position(row);
      return new AttributeReader(name).number(at.loan().history(), at.index());
    }

    @Override
    public void fill(LoanBlock block, double[] into) {
      AttributeReader column = new AttributeReader(name);
      int from = 0;
      for (int to : block.runEnds()) {
        LoanMonth at = block.position(from);
        column.fill(at.loan().history(), at.index(), into, from, to);
        from = to;
      }
    }
  }

  /** Adds to the types of the user's own columns what one more loan shows of them. */
  public static void noteTypes(LoanHistory loan, Map<String, Covariate.Type> types) {
    LoanColumns.showAttributes(
        loan,
        name -> types.putIfAbsent(name, Covariate.Type.NUMBER),
        (name, value) -> types.put(name, typeWith(types.get(name), value)));
  }

  /** The type of a column that holds a value, given its type so far. Branch 007 is a category. */
  public static Covariate.Type typeWith(Covariate.@Nullable Type soFar, String value) {
    boolean code =
        value.length() > 1 && value.charAt(0) == '0' && Character.isDigit(value.charAt(1));
    return soFar == Covariate.Type.CATEGORY || code || Double.isNaN(Attributes.asNumber(value))
        ? Covariate.Type.CATEGORY
        : Covariate.Type.NUMBER;
  }
}
