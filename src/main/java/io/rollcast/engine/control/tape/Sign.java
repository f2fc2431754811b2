package io.rollcast.engine.control.tape;

import io.rollcast.engine.control.Check;

/**
 * Something that a few loans of any book show, and many of a spoilt tape. Each has the greatest
 * share of the loans tested that is plausible: of them all, and of those that are past due. These
 * are judgements, and fitted to no data.
 */
enum Sign {
  PAYMENT_OFF(
      Check.LOANS_AGREE,
      Basis.FIXED,
      0.15,
      "whose payment does not fit the balance, rate and term"),
  ABOVE_ORIGINAL(
      Check.LOANS_AGREE, Basis.FIXED, 0.05, 0.3, "whose balance is above the originalBalance"),
  FAR_ABOVE_ORIGINAL(
      Check.LOANS_AGREE, Basis.FIXED, 0, "whose balance is over twice the amount lent"),
  BEHIND_SCHEDULE(
      Check.LOANS_AGREE,
      Basis.FIXED,
      0.3,
      "whose balance is far more than the originalBalance, term and age leave"),
  AHEAD_OF_SCHEDULE(
      Check.LOANS_AGREE,
      Basis.FIXED,
      0.5,
      "whose balance is far less than the originalBalance, term and age leave"),
  OUT_OF_LINE(Check.LOANS_AGREE, Basis.FIXED, 0.1, "whose %s conflicts with the rest of the row"),
  STATUS_OFF(
      Check.LOANS_AGREE,
      Basis.FIXED,
      0.02,
      0.2,
      "whose monthsDelinquent conflicts with the daysPastDue or the age"),

  OUT_OF_RANGE(
      Check.PLAUSIBLE, Basis.FIXED, 0.3, "whose %s is outside the usual range of home loans"),
  FILLER(Check.PLAUSIBLE, Basis.FIXED, 0.7, "that all have one %s"),
  PAST_DUE(Check.PLAUSIBLE, Basis.FIXED, 0.35, "that are past due"),
  NEVER_LATE(Check.PLAUSIBLE, Basis.FIXED, 0.997, "that are over two years old and not past due"),

  CHANGED(Check.FIELDS_STAND, Basis.MONTHLY, 0.03, 0.25, "whose %s changed"),
  /** The tape may not say which rates adjust, or which payments hold escrow. */
  REPRICED(Check.FIELDS_STAND, Basis.MONTHLY, 0.12, 0.3, "whose %s changed"),

  LOSS_RESTATED(
      Check.FIELDS_STAND,
      Basis.MONTHLY,
      0.25,
      "whose cumulativeChargeOff fell, or rose after they closed"),

  BLANKED(Check.SPREADS, Basis.STEADY, 0.08, 0.3, "whose %s went blank"),
  APPEARED(Check.SPREADS, Basis.STEADY, 0.5, "whose %s is given for the first time"),
  TURNED_EXTREME(
      Check.SPREADS, Basis.STRICT, 0.005, "that are new or changed, and whose %s is extreme"),
  SHIFTED_UP(Check.SPREADS, Basis.STEADY, 0.5, 0.5, "whose %s rose sharply"),
  SHIFTED_DOWN(Check.SPREADS, Basis.STEADY, 0.5, 0.5, "whose %s fell sharply"),

  NOT_PAID_DOWN(
      Check.BALANCES_FOLLOW,
      Basis.STRICT,
      0.2,
      0.3,
      "whose balance did not fall, though the status says that they paid"),
  BALANCE_ROSE(Check.BALANCES_FOLLOW, Basis.MONTHLY, 0.03, 0.2, "whose balance rose"),
  BALANCE_LEAPT(Check.BALANCES_FOLLOW, Basis.FIXED, 0, "whose balance rose more than fivefold"),
  BALANCE_DROPPED(
      Check.BALANCES_FOLLOW,
      Basis.MONTHLY,
      0.06,
      0.2,
      "whose balance fell by far more than payments and charge-offs explain"),

  REPEATED(Check.FRESH, Basis.STEADY, 0.7, "whose balance is the same as on the tape before"),

  FELL_BEHIND(Check.ROLLS, Basis.MONTHLY, 0.05, "that were current and are past due"),
  SKIPPED_AHEAD(
      Check.ROLLS,
      Basis.STEADY,
      0.01,
      0.15,
      "that are further past due than the time between the tapes allows"),
  LEAPT_AHEAD(
      Check.ROLLS,
      Basis.STEADY,
      0.001,
      "that are months further past due than the time between the tapes allows"),
  CURED(Check.ROLLS, Basis.MONTHLY, Double.NaN, 0.75, "that were a month past due and are current"),
  CAUGHT_UP(
      Check.ROLLS,
      Basis.MONTHLY,
      Double.NaN,
      0.4,
      "that were two months or more past due and are less so"),
  DID_NOT_AGE(
      Check.ROLLS, Basis.STEADY, Double.NaN, 0.4, "that paid nothing and are no further past due"),
  DOUBTED(Check.ROLLS, Basis.STRICT, 0.005, "that are current and went on nonaccrual"),
  CHARGED_OFF(Check.ROLLS, Basis.MONTHLY, 0.015, 0.4, "that had a charge-off or were foreclosed"),

  LEFT(
      Check.TURNOVER,
      Basis.MONTHLY,
      0.08,
      0.3,
      "that left the book with no sale, maturity or charge-off reported"),
  LEFT_FAR_BEHIND(
      Check.TURNOVER,
      Basis.MONTHLY,
      Double.NaN,
      0.45,
      "that left the book three months or more past due, with no sale or charge-off reported"),
  ARRIVED(Check.TURNOVER, Basis.MONTHLY, 0.15, "that are new to the book"),
  ARRIVED_OLD(
      Check.TURNOVER,
      Basis.MONTHLY,
      0.02,
      0.2,
      "that are new to the book, or back on it, and were made over a year ago");

  /** What a sign's share is held against. */
  enum Basis {
    /** What is plausible, whatever the book's past. */
    FIXED,
    /** The book's past, or what is plausible. */
    STEADY,
    /** The same, but a book that has never shown it is held to that. */
    STRICT,
    /**
     * As {@link #STEADY}, where the plausible share is a month's and grows with the time between
     * tapes.
     */
    MONTHLY
  }

  final Check check;
  final Basis basis;
  final String words;
  private final double ofAll;
  private final double ofLate;

  Sign(Check check, Basis basis, double ofAll, String words) {
    this(check, basis, ofAll, Double.NaN, words);
  }

  Sign(Check check, Basis basis, double ofAll, double ofLate, String words) {
    this.check = check;
    this.basis = basis;
    this.ofAll = ofAll;
    this.ofLate = ofLate;
    this.words = words;
  }

  /** NaN where those loans are not judged by themselves. */
  double plausible(boolean late, int monthsApart) {
    double share = late ? ofLate : ofAll;
    return basis == Basis.MONTHLY ? 1 - Math.pow(1 - share, monthsApart) : share;
  }

  boolean isDeparture() {
    return this == LEFT || this == LEFT_FAR_BEHIND;
  }
}
