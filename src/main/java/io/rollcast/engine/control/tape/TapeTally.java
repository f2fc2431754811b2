package io.rollcast.engine.control.tape;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.GivenLoan;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Counts the signs of a spoilt tape as loans stream past, in any order, for the tapes of some
 * months and the year before them. Only loans held for investment count. Not public API.
 */
public final class TapeTally implements Serializable {

  /** The months that are judged where no booked run says how many, and the most. */
  public static final int USUAL_MONTHS = 3;

  private static final int MOST_MONTHS = 12;

  static final int PAST_MONTHS = 12;

  private static final long serialVersionUID = 1;

  /** A loan is not new if it is older than this, in months. */
  private static final int NEW_MONTHS = 12;

  private static final int FAR_BEHIND = 3;

  /** Late costs and recoveries move a loss by less than this part of it. */
  private static final double RESTATED = 0.15;

  /**
   * Two records of a loan; {@code to} is NONE if there is no later one, and {@code from} for a
   * first.
   */
  private record Span(int from, int to) implements Serializable {}

  private final int first;
  private final int last;
  private final BitSet tapes = new BitSet();
  private final Map<Span, Sheet> spans = new HashMap<>();
  private final Sheet closing = new Sheet();

  /** Judges the tapes from one month to another; of more than a year's, the last year's. */
  public TapeTally(int first, int last) {
    this.first = Math.max(first, last - MOST_MONTHS + 1);
    this.last = last;
  }

  /** For an import with records in these months: its last quarter. Null if there are none. */
  public static @Nullable TapeTally ofImport(BitSet months) {
    int last = months.length() - 1;
    return months.isEmpty()
        ? null
        : new TapeTally(Math.max(months.nextSetBit(0), last - USUAL_MONTHS + 1), last);
  }

  /** Passes over a book's loans, wherever they are, and judges its tapes from a month on. */
  public static TapeTally of(LoanBook book, int first, Progress progress) {
    int last = book.month();
    TapeTally tally =
        book.histories()
            .partitions()
            .sum(
                (partition, site) -> {
                  TapeTally part = new TapeTally(first, last);
                  partition.loans().forEach(site.progress(), part::add);
                  return part;
                },
                TapeTally::merge,
                progress);
    for (BookEntry entry : book.entries()) {
      if (entry instanceof GivenLoan given) {
        LoanRecord record = given.fields().copy().month(last);
        tally.add(
            LoanHistory.of(List.of(record.loanId(Objects.requireNonNullElse(given.loanId(), "")))));
      }
    }
    return tally;
  }

  /** Of the same months, with no loans. */
  public TapeTally empty() {
    return new TapeTally(first, last);
  }

  public void add(LoanHistory loan) {
    add(new DerivedHistory(loan));
  }

  public void add(DerivedHistory derived) {
    LoanHistory loan = derived.history();
    int end = loan.indexUpTo(last);
    int start = Math.max(0, loan.indexUpTo(first - PAST_MONTHS - 1));
    boolean wasHeld = false;
    for (int i = start; i <= end; i++) {
      boolean held = isHeld(derived, i);
      if (!loan.isInferredRecord(i)) {
        tapes.set(loan.month(i));
      }
      boolean continues = wasHeld && held && !loan.isNewLoan(i);
      if (wasHeld) {
        follow(derived, i, continues);
      }
      if (i > start && loan.number(Field.CUMULATIVE_CHARGE_OFF, i - 1) > 0) {
        followLoss(loan, i, wasHeld);
      }
      if (held && loan.month(i) >= first - PAST_MONTHS) {
        arrive(derived, i, continues);
      }
      wasHeld = held;
    }
    if (wasHeld) {
      Witness witness = witness(derived, end);
      if (loan.month(end) == last) {
        closing.book.add(witness);
        new RecordSigns(derived, end, witness, closing).count();
      } else {
        Sheet sheet = sheet(loan.month(end), Months.NONE);
        sheet.book.add(witness);
        if (!isExplained(derived, end, end)) {
          depart(loan, end, witness, sheet, false);
        }
      }
    }
  }

  private static boolean isHeld(DerivedHistory derived, int index) {
    LoanHistory loan = derived.history();
    return loan.isOnBook(index)
        && Holding.of(loan, index) == Holding.INVESTMENT
        && (derived.balance(index) != 0 || RecordSigns.isLine(loan, index));
  }

  private static Witness witness(DerivedHistory derived, int index) {
    int behind = derived.history().monthsBehind(index);
    return Witness.of(derived.history().loanId(), derived.balance(index), behind, behind > 0);
  }

  /**
   * A loan weighs what it does in the greater of its two records, since either may be the wrong
   * one.
   */
  private void follow(DerivedHistory derived, int index, boolean continues) {
    LoanHistory loan = derived.history();
    int behind = loan.monthsBehind(index - 1);
    Witness witness =
        continues
            ? Witness.of(
                loan.loanId(),
                Math.max(derived.balance(index - 1), derived.balance(index)),
                Math.max(behind, loan.monthsBehind(index)),
                behind > 0)
            : witness(derived, index - 1);
    Sheet sheet = sheet(loan.month(index - 1), loan.month(index));
    sheet.book.add(witness);
    Ending ending = loan.ending(index);
    boolean chargedOff =
        ChargeOffs.chargedOff(loan, index) > 0
            || Holding.of(loan, index) == Holding.FORECLOSED
            || (ending != null && ending.exit() == Exit.DEFAULT && ending.inferredFrom() == null);
    sheet.test(Sign.CHARGED_OFF, witness, chargedOff);
    depart(
        loan,
        index - 1,
        witness,
        sheet,
        !continues && !chargedOff && !isExplained(derived, index - 1, index));
    if (continues) {
      new MoveSigns(derived, index, witness, sheet).count();
      new FieldSigns(derived, index, witness, sheet).count();
    }
  }

  /**
   * Past losses set the LGD, so each weighs as a loan that is far behind, though it may be closed.
   */
  private void followLoss(LoanHistory loan, int index, boolean wasHeld) {
    double before = loan.number(Field.CUMULATIVE_CHARGE_OFF, index - 1);
    double now = loan.number(Field.CUMULATIVE_CHARGE_OFF, index);
    if (!Double.isNaN(now) && !loan.isNewLoan(index)) {
      Witness witness = Witness.of(loan.loanId(), Math.max(before, now), FAR_BEHIND, false);
      Sheet sheet = sheet(loan.month(index - 1), loan.month(index));
      sheet.test(Sign.LOSS_RESTATED, witness);
      if (now < (1 - RESTATED) * before || (!wasHeld && now > (1 + RESTATED) * before)) {
        sheet.show(
            Sign.LOSS_RESTATED,
            null,
            witness,
            () -> Words.money(before) + " to " + Words.money(now));
      }
    }
  }

  private static void depart(
      LoanHistory loan, int held, Witness witness, Sheet sheet, boolean left) {
    sheet.test(Sign.LEFT, witness, left);
    if (loan.monthsBehind(held) >= FAR_BEHIND) {
      sheet.test(Sign.LEFT_FAR_BEHIND, witness, left);
    }
  }

  /** Whether a loan that is gone was due to go, or a file or its mapping says where it went. */
  private static boolean isExplained(DerivedHistory derived, int held, int gone) {
    LoanHistory loan = derived.history();
    Ending ending = loan.ending(gone);
    boolean otherExit =
        ending != null
            && !ending.exit().isPayoff()
            && (ending.exit() != Exit.DEFAULT || ending.inferredFrom() == null);
    return otherExit
        || (derived.instalmentsLeft(held)
                <= Math.max(loan.step(), loan.month(gone) - loan.month(held))
            && loan.monthsBehind(held) <= 0);
  }

  /** Young loans that were there before are left out, so that a new book may grow at any pace. */
  private void arrive(DerivedHistory derived, int index, boolean continues) {
    Sheet sheet = sheet(Months.NONE, derived.history().month(index));
    Witness witness = witness(derived, index);
    if (!continues) {
      sheet.book.add(witness);
    }
    new RecordSigns(derived, index, witness, sheet).countExtremes(continues);
    sheet.test(Sign.ARRIVED_OLD, witness, !continues && derived.age(index) > NEW_MONTHS);
    if (!continues || !(derived.age(index) <= NEW_MONTHS)) {
      sheet.test(Sign.ARRIVED, witness, !continues);
    }
  }

  private Sheet sheet(int from, int to) {
    return spans.computeIfAbsent(new Span(from, to), absent -> new Sheet());
  }

  /** Takes in the tally of other loans, for the same months. */
  public void merge(TapeTally other) {
    tapes.or(other.tapes);
    closing.merge(other.closing);
    other.spans.forEach((span, sheet) -> sheet(span.from, span.to).merge(sheet));
  }

  /** Adds every control on a tape but the ledger's. */
  public void judge(Controls controls) {
    List<TapeJudge.Step> steps =
        tapes.stream()
            .filter(month -> month >= first - PAST_MONTHS && month > tapes.nextSetBit(0))
            .mapToObj(month -> step(tapes.previousSetBit(month - 1), month))
            .toList();
    new TapeJudge(controls, first, new TapeJudge.Step(last, last, closing), steps).judge();
  }

  /** Lists those controls as not run, for a reason that is a sentence. */
  public static void skip(Controls controls, String why) {
    TapeJudge.CHECKS.forEach(check -> controls.skip(check, why));
  }

  /** Only now is it known which tape follows which, and so which loans a tape lacks. */
  private TapeJudge.Step step(int from, int to) {
    Sheet all = new Sheet();
    spans.forEach(
        (span, sheet) -> {
          if (span.to == to && (span.from == from || span.from == Months.NONE)) {
            all.merge(sheet);
          } else if (span.from == from) {
            all.mergeAbsent(sheet);
          }
        });
    return new TapeJudge.Step(from, to, all);
  }
}
