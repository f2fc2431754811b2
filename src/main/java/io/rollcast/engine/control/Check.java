package io.rollcast.engine.control;

import io.rollcast.engine.warning.Kind;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every control, in the order listed. One that fails raises its kind of warning, of its code. */
public enum Check {
  LEDGER(
      Subject.DATA,
      Kind.LEDGER_DIFFERENCE,
      "The tape ties to the general ledger",
      "The difference, in dollars",
      0),
  LOANS_AGREE(
      Subject.DATA,
      Kind.LOANS_INCONSISTENT,
      "Each loan's payment, balance, dates and status agree",
      Check.SHARE_OF_BOOK,
      0.02),
  PLAUSIBLE(
      Subject.DATA,
      Kind.VALUES_IMPLAUSIBLE,
      "The book's values are plausible",
      Check.SHARE_OF_BOOK,
      0.02),
  NO_GAP(
      Subject.DATA,
      Kind.GAP_BETWEEN_TAPES,
      "No tape is missing or misdated",
      "The months from one tape to the next",
      3),
  FRESH(
      Subject.DATA,
      Kind.TAPE_REPEATS,
      "The tape is not a copy of the last",
      Check.SHARE_OF_BOOK,
      0.25),
  FIELDS_STAND(
      Subject.DATA,
      Kind.FIELDS_CHANGED,
      "What should not change has not",
      Check.SHARE_OF_BOOK,
      0.02),
  SPREADS(
      Subject.DATA,
      Kind.FIELDS_SHIFTED,
      "Each field is spread and filled in as before",
      Check.SHARE_OF_BOOK,
      0.02),
  BALANCES_FOLLOW(
      Subject.DATA,
      Kind.BALANCES_UNEXPLAINED,
      "Balances have moved as payments would move them",
      Check.SHARE_OF_BOOK,
      0.02),
  ROLLS(
      Subject.DATA,
      Kind.UNUSUAL_ROLLS,
      "Loans fell behind and caught up at a likely pace",
      Check.SHARE_OF_BOOK,
      0.02),
  TURNOVER(
      Subject.DATA,
      Kind.UNUSUAL_TURNOVER,
      "Loans came and went at a likely pace",
      Check.SHARE_OF_BOOK,
      0.02),
  CHANGE(
      Subject.RESULT,
      Kind.ALLOWANCE_MOVED,
      "The allowance is near the one last booked",
      "The larger over the smaller, less 1",
      0.25),
  CHARGE_OFFS(
      Subject.RESULT,
      Kind.ALLOWANCE_BELOW_CHARGE_OFFS,
      "The allowance covers charge-offs at their recent pace",
      "Two years of them on homes and one on other loans, over the allowance",
      1),
  PAST_DUE_COVER(
      Subject.RESULT,
      Kind.ALLOWANCE_THIN_ON_PAST_DUE,
      "The allowance is in keeping with the loans far past due",
      "The balance 90 days or more past due, over the allowance",
      20),
  CEILING(
      Subject.RESULT,
      Kind.ALLOWANCE_ABOVE_EVIDENCE,
      "The allowance is no more than the book could explain",
      "The allowance, over the sum of all that is past due, ten years of charge-offs and 5% of the"
          + " balance",
      1),
  PEERS(
      Subject.RESULT,
      Kind.ALLOWANCE_UNLIKE_PEERS,
      "Each class's coverage is within reach of its peers'",
      "The lowest peer's over it, or it over five times the highest peer's",
      2),
  STRESS(
      Subject.RESULT,
      Kind.STRESS_LOWERS_LOSS,
      "A worse economy loses more",
      "The comparisons in which it loses less",
      0),
  SCENARIO_SHOCK(
      Subject.RESULT,
      Kind.SCENARIO_SHOCK_SPENT,
      "Each dated scenario still has its shock ahead",
      "The largest share of a shock that has passed without happening",
      0.25),
  TABLES(
      Subject.RESULT,
      Kind.TABLES_DO_NOT_TIE,
      "The tables tie to the tape",
      "The balance that they hold and the tape does not, in dollars",
      1),
  INPUTS_CURRENT(
      Subject.GOVERNANCE,
      Kind.DRAFT_OUT_OF_DATE,
      "The run's inputs are still the latest",
      "The inputs that have changed",
      0),
  OPENING_CURRENT(
      Subject.GOVERNANCE,
      Kind.OPENING_OUT_OF_DATE,
      "The opening allowance's tapes have not been restated",
      "The imports that restated them",
      0),
  MODEL_VALIDATED(
      Subject.GOVERNANCE,
      Kind.MODEL_FAILED_VALIDATION,
      "The model did not fail its latest validation",
      "The run's models that failed theirs",
      0);

  /** What a control tests. */
  public enum Subject {
    DATA,
    RESULT,
    GOVERNANCE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final String SHARE_OF_BOOK =
      "The share of the balance concerned, with past-due loans counted 10 to 30 times";

  private final Subject subject;
  private final Kind warning;
  private final String title;
  private final String measure;
  private final double threshold;

  Check(Subject subject, Kind warning, String title, String measure, double threshold) {
    this.subject = subject;
    this.warning = warning;
    this.title = title;
    this.measure = measure;
    this.threshold = threshold;
  }

  /** Null for a code that no control has. */
  public static @Nullable Check ofCode(String code) {
    return Stream.of(values()).filter(each -> each.code().equals(code)).findFirst().orElse(null);
  }

  /** Stable: waivers and policies name it. */
  public String code() {
    return warning.code();
  }

  public Subject subject() {
    return subject;
  }

  public Kind warning() {
    return warning;
  }

  /** What is so if it passes. */
  public String title() {
    return title;
  }

  /** What its value is, with the unit. More is worse. */
  public String measure() {
    return measure;
  }

  /** The most that passes, unless a policy says otherwise, and before any allowance for chance. */
  public double threshold() {
    return threshold;
  }
}
