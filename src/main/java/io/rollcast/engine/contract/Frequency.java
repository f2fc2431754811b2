package io.rollcast.engine.contract;

import java.util.List;

/**
 * How often instalments fall due, and an annuity's arithmetic at that pace. A period's rate is its
 * share of the year's, which is in percent.
 */
public record Frequency(int perYear) {
  public static final Frequency MONTHLY = new Frequency(12);

  /** Those that lenders use, the likeliest first. */
  public static final List<Frequency> USUAL =
      List.of(12, 26, 24, 52, 4, 2, 1).stream().map(Frequency::new).toList();

  /** Monthly for NaN. */
  public static Frequency of(double perYear) {
    return perYear >= 1 && perYear != 12 ? new Frequency((int) perYear) : MONTHLY;
  }

  /** Whole months from one instalment to the next; 1 where every month has one, or nearly. */
  public int monthsApart() {
    return perYear < 12 && 12 % perYear == 0 ? 12 / perYear : 1;
  }

  /** What an instalment comes to in an average month. */
  public double aMonth(double instalment) {
    return perYear == 12 ? instalment : instalment * perYear / 12;
  }

  /** The months that so many instalments take. */
  public double months(double instalments) {
    return perYear == 12 ? instalments : instalments * 12 / perYear;
  }

  /** One period's interest on 1. */
  public double interest(double rate) {
    return rate / (100 * perYear);
  }

  /** The equal instalment that repays 1 in so many. */
  public double level(double rate, double instalments) {
    return new LevelPayment(rate * (12.0 / perYear), instalments).payment(1);
  }

  /** The same where the last falls due so many months ahead. */
  public double levelOver(double rate, double months) {
    return level(rate, Math.max(1, Math.ceil(months * perYear / 12)));
  }

  /** -ln(1 - B i / P) / ln(1 + i). Not finite if the payment never repays the balance. */
  public double instalmentsToRepay(double balance, double payment, double rate) {
    double i = interest(rate);
    double payments = balance / payment;
    return i == 0 ? payments : -Math.log1p(-payments * i) / Math.log1p(i);
  }

  /** Such as "quarterly". */
  public String words() {
    return switch (perYear) {
      case 1 -> "annual";
      case 2 -> "semi-annual";
      case 4 -> "quarterly";
      case 12 -> "monthly";
      case 24 -> "semi-monthly";
      case 26 -> "biweekly";
      case 52 -> "weekly";
      default -> perYear + " a year";
    };
  }
}
