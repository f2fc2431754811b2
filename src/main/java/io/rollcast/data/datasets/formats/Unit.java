package io.rollcast.data.datasets.formats;

import io.rollcast.engine.loan.Field;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit that a tape may use, with its factor to Rollcast's own. */
public enum Unit {
  PERCENT("1"),
  FRACTION("100"),
  BASIS_POINTS("0.01"),
  ONES("1"),
  THOUSANDS("1000"),
  CENTS("0.01"),
  MONTHS("1"),
  YEARS("12"),
  /** Of a term, to months of 365.25 / 12 days. */
  DAYS("0.0328542094"),
  /** A loss given as a severity, which the row's balance turns into money. */
  FRACTION_OF_BALANCE("1");

  private final BigDecimal factor;

  Unit(String factor) {
    this.factor = new BigDecimal(factor);
  }

  static @Nullable Unit of(String key) {
    return Arrays.stream(values()).filter(unit -> unit.key().equals(key)).findFirst().orElse(null);
  }

  public static List<String> keysFor(Field field) {
    List<Unit> units =
        switch (field) {
          case LOSS -> List.of(ONES, THOUSANDS, CENTS, FRACTION_OF_BALANCE);
          case TERM_MONTHS, REMAINING_MONTHS -> List.of(MONTHS, DAYS, YEARS);
          case LOAN_AGE, AMORTISATION_MONTHS, INTEREST_ONLY_MONTHS, RESET_EVERY_MONTHS ->
              List.of(MONTHS, YEARS);
          default ->
              switch (field.kind()) {
                case MONEY -> List.of(ONES, THOUSANDS, CENTS);
                case PERCENT -> List.of(PERCENT, FRACTION, BASIS_POINTS);
                default -> List.of();
              };
        };
    return units.stream().map(Unit::key).toList();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Scales in decimal, so that 0.07 gives 7 and not 7.000000000000001. */
  public double convert(double value) {
    return BigDecimal.valueOf(value).multiply(factor).doubleValue();
  }
}
