package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.ContractWords;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.HeaderGrammar;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a contract that depend on one another, and gives each its reader. */
final class ContractColumns {
  /** Of the balance: where a sound loan's book value lies, if it is the loan's own. */
  private static final double LEAST_COST = 0.8;

  private static final double MOST_COST = 1.06;

  /** A column with only these words may name a bullet or an equal-principal loan. */
  private static final Set<String> LABEL_WORDS =
      Set.of(
          "loan",
          "note",
          "product",
          "type",
          "description",
          "name",
          "payment",
          "repayment",
          "amortisation",
          "principal",
          "method",
          "plan",
          "structure",
          "schedule",
          "code");

  private static final List<Target> TERMS =
      List.of(Target.of(Field.TERM_MONTHS), Target.of(Field.REMAINING_MONTHS));

  private ContractColumns() {}

  /** Whether a column's first values bear out a guess that it holds units or frequencies. */
  static boolean confirm(ColumnNames.Match guess, List<String> words, List<String> values) {
    if (guess.target().equals(Target.TERM_UNIT)) {
      // Under Term Type, an A may be adjustable and a D on demand.
      long units = values.stream().filter(value -> TermUnit.ofWord(value) != null).count();
      return units > 0
          && (words.contains("units") || words.contains("uom") || 10 * units >= 9L * values.size());
    }
    // A bare Frequency may be that of a rate's resets, which are seldom monthly.
    return Set.of("frequency", "code", "description", "loan", "note").containsAll(words)
        ? values.stream().anyMatch(value -> ContractWords.perYear(value) >= 12)
        : values.isEmpty() || values.stream().anyMatch(FrequencyColumn::fits);
  }

  static void settle(ColumnGuesses guesses, List<String> names, List<Row> sample) {
    // The loan's arithmetic checks these, so the first of two is as good as the other.
    for (Field field : List.of(Field.PAYMENTS_PER_YEAR, Field.ESCROW, Field.REPAYMENT)) {
      List<Integer> rivals = guesses.rivals(Target.of(field));
      for (int i = 1; i < rivals.size(); i++) {
        if (!guesses.values(rivals.get(0)).values().isEmpty()) {
          guesses.keepAsAttribute(
              rivals.get(i),
              Refusal.quote(names.get(rivals.get(0))) + " is read as " + field.key() + ".");
        }
      }
    }
    settleEscrow(guesses, names);
    settleBookValue(guesses, names, sample);
  }

  private static void settleEscrow(ColumnGuesses guesses, List<String> names) {
    int payment = guesses.columnOf(Target.of(Field.PAYMENT));
    int escrow = guesses.columnOf(Target.of(Field.ESCROW));
    if (payment < 0) {
      return;
    }
    if (escrow < 0
        && guesses.isTentative(payment)
        && !Collections.disjoint(HeaderWords.of(names.get(payment)), Set.of("piti", "total"))) {
      guesses.keepAsAttribute(payment, "It includes an escrow that no column gives.");
    } else if (escrow >= 0
        && !guesses.isMapped(escrow)
        && PaymentColumn.leavesOutEscrow(names.get(payment))) {
      for (int column : guesses.rivals(Target.of(Field.ESCROW))) {
        guesses.keepAsAttribute(
            column, "It is no part of " + Refusal.quote(names.get(payment)) + ".");
      }
    }
  }

  /** A Book Value may be a price guide's value of the collateral. */
  private static void settleBookValue(ColumnGuesses guesses, List<String> names, List<Row> sample) {
    int balance = guesses.columnOf(Target.of(Field.BALANCE));
    int[] troubles =
        Stream.of(
                Field.DAYS_PAST_DUE,
                Field.MONTHS_DELINQUENT,
                Field.CHARGE_OFF,
                Field.CUMULATIVE_CHARGE_OFF)
            .mapToInt(field -> guesses.columnOf(Target.of(field)))
            .toArray();
    for (int column : guesses.rivals(Target.of(Field.AMORTISED_COST))) {
      int compared = 0;
      int far = 0;
      for (Row row : sample) {
        double price = number(row, column) / number(row, balance);
        boolean troubled = false;
        for (int trouble : troubles) {
          troubled |= number(row, trouble) > 0;
        }
        compared += Double.isFinite(price) ? 1 : 0;
        far +=
            Double.isFinite(price) && (price > MOST_COST || (price < LEAST_COST && !troubled))
                ? 1
                : 0;
      }
      if (guesses.rank(column) >= HeaderGrammar.FARTHEST && 3 * far > compared) {
        guesses.keepAsAttribute(
            column, "Its values are too far from the balances to be their cost.");
        guesses.warnings.add(FileMessage.NOT_THE_COST.say(Refusal.quote(names.get(column))));
      }
    }
  }

  private static double number(Row row, int column) {
    return column < 0 || row.cell(column).isMissing()
        ? Double.NaN
        : DerivedHistory.orElse(
            row.cell(column).number(NumberForm.POINT), row.cell(column).number(NumberForm.COMMA));
  }

  /** Null for a field that needs no reader of its own. */
  static @Nullable TapeColumn reader(
      int index, @Nullable Field field, TapeHeader found, Mapping mapping) {
    if (field == null) {
      return null;
    }
    String name = found.name(index);
    return switch (field) {
      case PAYMENT, ESCROW -> new PaymentColumn(index, name, field, mapping);
      case PAYMENTS_PER_YEAR -> new FrequencyColumn(index, name, Target.of(field), mapping);
      case REPAYMENT -> new RepaymentColumn(index, name, mapping);
      case TERM_MONTHS, REMAINING_MONTHS -> new TermColumn(index, field, found, mapping);
      case MATURITY_MONTH, INTEREST_ONLY_UNTIL, DRAW_END_MONTH, NEXT_RESET_MONTH ->
          new LaterDateColumn(index, name, field, mapping);
      default -> null;
    };
  }

  /**
   * Puts the terms last, the original before the remaining one. Before them, any product or type
   * may say how a loan is repaid.
   */
  static void complete(List<TapeColumn> readers, Mapping mapping) {
    for (TapeColumn column : new ArrayList<>(readers)) {
      List<String> words = HeaderWords.of(column.name);
      if (column instanceof AttributeColumn
          && LABEL_WORDS.containsAll(words)
          && (words.contains("product")
              || (words.size() > 1
                  && Stream.of("type", "description", "method", "plan", "structure", "schedule")
                      .anyMatch(words::contains)))
          && !ColumnGuesses.isListedAttribute(column.name, mapping)
          && readers.stream()
              .noneMatch(
                  other ->
                      other.index == column.index
                          && Target.of(Field.REPAYMENT).equals(other.target))) {
        readers.add(RepaymentColumn.ofLabels(column.index, column.name, mapping));
      }
    }
    readers.sort(
        Comparator.comparingInt(
            column -> column.target == null ? -1 : TERMS.indexOf(column.target)));
  }
}
