package io.rollcast.engine.control;

import io.rollcast.engine.warning.Kind;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every control, in the order listed. One that fails raises its kind of warning, of its code. Each
 * one's comment is its entry in the manual.
 */
public enum Check {
  /**
   * It looks for any difference from {@code ledgerBalance}, beyond the rounding of one in whole
   * dollars. A run that gives none takes that of its tape's import.
   */
  LEDGER(
      Subject.DATA,
      Kind.LEDGER_DIFFERENCE,
      "The tape ties to the general ledger",
      "The difference, in dollars",
      0),
  /**
   * It looks for a payment that fits no reading of the balance, rate and term; a balance above the
   * amount lent or far from its schedule; dates out of order; and a status at odds with the days or
   * the age. It ignores the book's past.
   */
  LOANS_AGREE(
      Subject.DATA,
      Kind.LOANS_INCONSISTENT,
      "Each loan's payment, balance, dates and status agree",
      Check.SHARE_OF_BOOK,
      0.02),
  /**
   * It looks for many first liens out of the usual range; one score, LTV or DTI on 70% of them; and
   * 35% of loans past due, or none of thousands. It needs 50 loans, and ignores the book's past.
   */
  PLAUSIBLE(
      Subject.DATA,
      Kind.VALUES_IMPLAUSIBLE,
      "The book's values are plausible",
      Check.SHARE_OF_BOOK,
      0.02),
  /** It looks for more than three months between tapes, and more than the time before. */
  NO_GAP(
      Subject.DATA,
      Kind.GAP_BETWEEN_TAPES,
      "No tape is missing or misdated",
      "The months from one tape to the next",
      3),
  /** It looks for balances that are the last tape's. */
  FRESH(
      Subject.DATA,
      Kind.TAPE_REPEATS,
      "The tape is not a copy of the last",
      Check.SHARE_OF_BOOK,
      0.25),
  /**
   * It compares each loan with its last record, in the fields that should stand still. Modified
   * loans, and rates that are due to reset, are excused.
   */
  FIELDS_STAND(
      Subject.DATA,
      Kind.FIELDS_CHANGED,
      "What should not change has not",
      Check.SHARE_OF_BOOK,
      0.02),
  /**
   * It looks for a field that goes blank or appears, moves sharply one way, or takes extreme
   * values.
   */
  SPREADS(
      Subject.DATA,
      Kind.FIELDS_SHIFTED,
      "Each field is spread and filled in as before",
      Check.SHARE_OF_BOOK,
      0.02),
  /**
   * It looks for a balance that rises, plunges, or stands still although the status says that the
   * loan paid.
   */
  BALANCES_FOLLOW(
      Subject.DATA,
      Kind.BALANCES_UNEXPLAINED,
      "Balances have moved as payments would move them",
      Check.SHARE_OF_BOOK,
      0.02),
  /**
   * Against the book's past, it looks for too many loans that fall behind, skip ahead, catch up,
   * fail to age or are charged off.
   */
  ROLLS(
      Subject.DATA,
      Kind.UNUSUAL_ROLLS,
      "Loans fell behind and caught up at a likely pace",
      Check.SHARE_OF_BOOK,
      0.02),
  /**
   * Against the book's past, it looks for too many loans that leave unexplained, arrive, or arrive
   * already old.
   */
  TURNOVER(
      Subject.DATA,
      Kind.UNUSUAL_TURNOVER,
      "Loans came and went at a likely pace",
      Check.SHARE_OF_BOOK,
      0.02),
  /**
   * The change is from the last run booked for an earlier month. A few troubled loans may hold most
   * of an allowance, so a move passes up to the root of twice the sum of the loans' squared
   * allowances.
   */
  CHANGE(
      Subject.RESULT,
      Kind.ALLOWANCE_MOVED,
      "The allowance is near the one last booked",
      "The larger over the smaller, less 1",
      0.25),
  /**
   * Charge-offs are the last 24 months' net ones on loans in scope, as a yearly pace. Under a year
   * of history is not scaled up. The threshold gains 1.645 of their standard errors, so one large
   * loss does not fail it. The ledger's {@code writeOffs} are judged instead where a year of them
   * is more.
   */
  CHARGE_OFFS(
      Subject.RESULT,
      Kind.ALLOWANCE_BELOW_CHARGE_OFFS,
      "The allowance covers charge-offs at their recent pace",
      "Two years of them on homes and one on other loans, over the allowance",
      1),
  /** With n loans 90 days or more behind, the threshold is multiplied by 1 + 1.645 / sqrt(n). */
  PAST_DUE_COVER(
      Subject.RESULT,
      Kind.ALLOWANCE_THIN_ON_PAST_DUE,
      "The allowance is in keeping with the loans far past due",
      "The balance 90 days or more past due, over the allowance",
      20),
  /**
   * It leaves aside pools with a yearly loss rate. No Fannie Mae vintage since 2000 has lost 5% of
   * its balance.
   */
  CEILING(
      Subject.RESULT,
      Kind.ALLOWANCE_ABOVE_EVIDENCE,
      "The allowance is no more than the book could explain",
      "The allowance, over the sum of all that is past due, ten years of charge-offs and 5% of the"
          + " balance",
      1),
  /**
   * Coverage is the allowance over the balance. It fails if a class holds less than half the lowest
   * peer's, or more than ten times the highest's. The built-in peers are prime books in calm years,
   * hence the room above. Half of what is non-performing is allowed besides. It needs 100 loans and
   * a peer's allowance from within five years, and is not run under IFRS 9.
   */
  PEERS(
      Subject.RESULT,
      Kind.ALLOWANCE_UNLIKE_PEERS,
      "Each class's coverage is within reach of its peers'",
      "The lowest peer's over it, or it over five times the highest peer's",
      2),
  /**
   * One scenario is worse than another if, on average over the forecast, it has more unemployment
   * or lower house prices, and is no better in the other. In each pool, a run compares its
   * scenarios with one another, a scorecard's two bounds, and a sensitivity's cases. It also
   * compares each scenario that is worse than today with an economy that holds still, both with and
   * without the reversion. To save time, that is first tried on 64 loans of each pool and one in 32
   * of the rest. Every loan is measured only if their loss rises by 5% or less.
   */
  STRESS(
      Subject.RESULT,
      Kind.STRESS_LOWERS_LOSS,
      "A worse economy loses more",
      "The comparisons in which it loses less",
      0),
  /**
   * A dated scenario is followed from the run's month on. Its shock is its deepest fall in house
   * prices, if 5% or more, or its highest rise in unemployment, if a point or more. What lies
   * before that month, and did not really happen, is spent.
   */
  SCENARIO_SHOCK(
      Subject.RESULT,
      Kind.SCENARIO_SHOCK_SPENT,
      "Each dated scenario still has its shock ahead",
      "The largest share of a shock that has passed without happening",
      0.25),
  /** It finds balances that the tape did not report, and that the run derived. */
  TABLES(
      Subject.RESULT,
      Kind.TABLES_DO_NOT_TIE,
      "The tables tie to the tape",
      "The balance that they hold and the tape does not, in dollars",
      1),
  /**
   * It fails if, since the draft was measured: a tape was imported for its month or an earlier one,
   * or a file of no month; one of its imports was withdrawn; series of its economy were imported or
   * withdrawn; one of its scenarios was edited; the run that it opens with was booked; or the
   * policy's thresholds were changed.
   */
  INPUTS_CURRENT(
      Subject.GOVERNANCE,
      Kind.DRAFT_OUT_OF_DATE,
      "The run's inputs are still the latest",
      "The inputs that have changed",
      0),
  /** It fails if the opening run's tapes were restated, and its month not booked again. */
  OPENING_CURRENT(
      Subject.GOVERNANCE,
      Kind.OPENING_OUT_OF_DATE,
      "The opening allowance's tapes have not been restated",
      "The imports that restated them",
      0),
  /**
   * It goes by each model's latest validation on the run's dataset, or else (the reference aside)
   * on any. A {@code watch} passes. One that had too little data does not count, so it clears no
   * failure. A validation speaks only for the LGD that it tested: give it the run's {@code
   * severity}.
   */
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
