package io.rollcast.engine.control.tape;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.math.stats.Binomial;
import io.rollcast.engine.warning.Message;
import io.rollcast.engine.warning.Size;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.TapeMessage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides each control by its worst sign. A sign fails if more loans show it than chance explains,
 * and they weigh enough to matter.
 *
 * @param first the first month that is judged
 * @param closing the last tape by itself
 * @param steps from each tape to the next, in order, the past's included
 */
record TapeJudge(Controls controls, int first, Step closing, List<Step> steps) {

  /** The signs between two tapes, or on one. */
  record Step(int from, int to, Sheet sheet) {
    int months() {
      return to - from;
    }
  }

  /** {@code most} is how many loans chance explains. */
  private record Finding(Step step, Sheet.Key key, Count shown, long tested, long most) {
    double value() {
      return shown.weight / Math.max(shown.weight, step.sheet.book.weight);
    }

    /** What so many loans of this size would weigh. */
    double byChance() {
      return value() * ((double) most / (double) shown.loans);
    }

    String words() {
      return key.sign().words.formatted(key.field() == null ? "" : key.field().key());
    }
  }

  private static final Map<Check, Message.Five> MESSAGES =
      Map.of(
          Check.LOANS_AGREE, TapeMessage.LOANS_CONFLICT,
          Check.PLAUSIBLE, TapeMessage.IMPLAUSIBLE,
          Check.FIELDS_STAND, TapeMessage.FIELDS_CHANGED,
          Check.SPREADS, TapeMessage.FIELDS_SHIFTED,
          Check.BALANCES_FOLLOW, TapeMessage.BALANCES_ASTRAY,
          Check.FRESH, TapeMessage.REPEATS,
          Check.ROLLS, TapeMessage.ROLLS,
          Check.TURNOVER, TapeMessage.TURNOVER);

  static final List<Check> CHECKS =
      Stream.concat(MESSAGES.keySet().stream(), Stream.of(Check.NO_GAP)).sorted().toList();

  /** Fewer loans may be one product or one borrower's, and say nothing of what is plausible. */
  private static final int LEAST_BOOK = 50;

  private static final int OTHERS_NAMED = 4;

  void judge() {
    List<Step> judged = steps.stream().filter(step -> step.to >= first).toList();
    for (Check check : CHECKS) {
      if (check == Check.PLAUSIBLE && closing.sheet.book.loans < LEAST_BOOK) {
        controls.skip(check, "It needs at least " + LEAST_BOOK + " loans.");
      } else if (check == Check.LOANS_AGREE || check == Check.PLAUSIBLE) {
        judge(check, List.of(closing));
      } else if (judged.isEmpty()) {
        controls.skip(check, "There is no earlier tape to compare with.");
      } else if (check == Check.NO_GAP) {
        gaps(judged);
      } else {
        judge(check, judged);
      }
    }
  }

  private void judge(Check check, List<Step> judged) {
    long tested =
        Stream.of(Sign.values())
            .filter(sign -> sign.check == check)
            .flatMap(sign -> judged.stream().map(step -> step.sheet.tested(sign, false)))
            .mapToLong(count -> count.loans)
            .max()
            .orElse(0);
    if (tested == 0) {
      controls.skip(check, "No loan has the fields that it compares.");
      return;
    }
    List<Finding> findings = new ArrayList<>();
    judged.forEach(step -> find(check, step, findings));
    findings.sort(Comparator.comparingDouble(this::excess).reversed());
    String passed = "Tested " + Words.count(tested, "loan") + span(judged) + ".";
    if (findings.isEmpty()) {
      controls.judge(check, 0, 0, passed, () -> failure(findings));
      return;
    }
    // Of those that fail, the weightiest is the one to read first.
    List<Finding> failed =
        findings.stream()
            .filter(each -> each.value() > limit(each))
            .sorted(Comparator.comparingDouble(Finding::value).reversed())
            .toList();
    Finding worst = failed.isEmpty() ? findings.get(0) : failed.get(0);
    controls.judge(
        check,
        worst.value(),
        worst.byChance(),
        passed
            + " Nearest the limit: "
            + Words.count(worst.shown.loans, "loan")
            + " "
            + worst.words()
            + ".",
        () -> failure(failed));
  }

  private static String span(List<Step> judged) {
    String last = Months.format(judged.get(judged.size() - 1).to);
    return judged.get(0).months() == 0
        ? " in " + last
        : " from " + Months.format(judged.get(0).from) + " to " + last;
  }

  private void find(Check check, Step step, List<Finding> findings) {
    for (Sheet.Key key : step.sheet.keys()) {
      Sign sign = key.sign();
      Count shown = step.sheet.shown(key);
      long tested = step.sheet.tested(sign, key.late()).loans;
      double plausible = sign.plausible(key.late(), step.months());
      boolean newBook = sign == Sign.ARRIVED && shown.loans == tested;
      if (sign.check == check && shown.loans > 0 && !Double.isNaN(plausible) && !newBook) {
        double share =
            sign.basis == Sign.Basis.FIXED
                ? plausible
                : Chance.share(plausible, sign.basis == Sign.Basis.STRICT, past(step, key));
        // One late loan anywhere shows that the status is alive.
        if (sign != Sign.NEVER_LATE || step.sheet.tested(Sign.PAST_DUE, true).loans == 0) {
          findings.add(new Finding(step, key, shown, tested, Chance.most(tested, share)));
        }
      }
    }
  }

  /** The earlier steps of the same length in which some loan was tested. */
  private List<Binomial> past(Step step, Sheet.Key key) {
    return steps.stream()
        .filter(each -> each.to < step.to && each.to >= step.to - TapeTally.PAST_MONTHS)
        .filter(each -> each.months() == step.months())
        .map(
            each ->
                new Binomial(
                    each.sheet.shown(key).loans, each.sheet.tested(key.sign(), key.late()).loans))
        .filter(tape -> tape.trials() > 0)
        .toList();
  }

  private double limit(Finding finding) {
    return Math.max(controls.threshold(finding.key.sign().check), finding.byChance());
  }

  private double excess(Finding finding) {
    return finding.value() / limit(finding);
  }

  private static Controls.Failure failure(List<Finding> failed) {
    Finding worst = failed.get(0);
    Count shown = worst.shown;
    List<Count.Example> examples =
        shown.examples.stream().filter(each -> !each.loanId().isEmpty()).toList();
    String others =
        failed.stream()
            .map(Finding::words)
            .distinct()
            .skip(1)
            .limit(OTHERS_NAMED)
            .collect(Collectors.joining("; loans "));
    String evidence =
        "That is out of "
            + Words.count(worst.tested, worst.key.late() ? "past-due loan" : "loan")
            + " tested, where chance explains "
            + (worst.most == 0 ? "none" : "up to " + Words.count(worst.most, "loan"))
            + "."
            + (examples.isEmpty()
                ? ""
                : examples.stream()
                    .map(TapeJudge::written)
                    .collect(Collectors.joining(", ", " Examples: ", ".")))
            + (others.isEmpty() ? "" : " There are also too many loans " + others + ".");
    double balance = shown.cents / 100;
    boolean gone = worst.key.sign().isDeparture();
    return new Controls.Failure(
        Objects.requireNonNull(MESSAGES.get(worst.key.sign().check))
            .say(
                Months.format(worst.step.to),
                gone
                    ? Slot.of(Words.count(shown.loans, "loan"), Size.departed(shown.loans, balance))
                    : Slot.loans(shown.loans),
                gone ? Words.money(balance) : Slot.balance(balance),
                worst.words(),
                evidence),
        examples.stream().map(Count.Example::loanId).toList());
  }

  private static String written(Count.Example example) {
    return Refusal.quote(example.loanId())
        + (example.values().isEmpty() ? "" : " (" + example.values() + ")");
  }

  /** A lender whose tapes were as far apart last time sends them so. */
  private void gaps(List<Step> judged) {
    Step widest = judged.stream().max(Comparator.comparingInt(Step::months)).orElseThrow();
    int place = steps.indexOf(widest);
    controls.judge(
        Check.NO_GAP,
        widest.months(),
        place == 0 ? 0 : steps.get(place - 1).months(),
        "The tapes"
            + span(judged)
            + " are at most "
            + Words.count(widest.months(), "month")
            + " apart.",
        () ->
            Controls.Failure.of(
                TapeMessage.GAP.say(
                    Months.format(widest.to),
                    Words.count(widest.months(), "month"),
                    Months.format(widest.from))));
  }
}
