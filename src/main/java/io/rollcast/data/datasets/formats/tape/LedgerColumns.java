package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses among a tape's columns of charge-offs and recoveries. */
final class LedgerColumns {
  /** The month's, life to date and year to date: the order in which they are believed. */
  static final List<Field> CHARGE_OFFS =
      List.of(Field.CHARGE_OFF, Field.CUMULATIVE_CHARGE_OFF, Field.YEAR_TO_DATE_CHARGE_OFF);

  static final List<Field> RECOVERIES =
      List.of(Field.RECOVERY, Field.CUMULATIVE_RECOVERY, Field.YEAR_TO_DATE_RECOVERY);

  /** Release 0.2.0 took tapes with these as attributes, so none of them may refuse one. */
  private static final List<Field> OPTIONAL =
      List.of(
          Field.CUMULATIVE_RECOVERY, Field.YEAR_TO_DATE_CHARGE_OFF, Field.YEAR_TO_DATE_RECOVERY);

  private LedgerColumns() {}

  /** A guess as it stands, or made tentative if its column must not refuse a tape. */
  static ColumnNames.Match firmness(ColumnNames.Match guess) {
    Field field = guess.target().field();
    return field != null && OPTIONAL.contains(field) ? guess.tentatively() : guess;
  }

  /** The running total that a column's words make of a month's amount; null if they make none. */
  static @Nullable Field total(Target monthly, List<String> words) {
    Field field = monthly.field();
    int span = words.contains("ytd") ? 2 : words.contains("cumulative") ? 1 : 0;
    if (span > 0 && (field == Field.LOSS || field == Field.CHARGE_OFF)) {
      return CHARGE_OFFS.get(span);
    }
    return span > 0 && field == Field.RECOVERY ? RECOVERIES.get(span) : null;
  }

  /** Of two columns that could be one total, principal comes first, and then the earlier. */
  static void dropRivals(ColumnGuesses guesses, List<String> names) {
    for (Field field : OPTIONAL) {
      List<Integer> rivals = guesses.rivals(Target.of(field));
      List<Integer> tied =
          rivals.stream()
              .filter(each -> guesses.rank(each) == guesses.rank(rivals.get(0)))
              .toList();
      int best =
          tied.stream()
              .filter(each -> HeaderWords.of(names.get(each)).contains("principal"))
              .findFirst()
              .orElse(tied.isEmpty() ? -1 : tied.get(0));
      for (int other : tied) {
        if (other != best) {
          String kept = Refusal.quote(names.get(best));
          guesses.keepAsAttribute(other, kept + " is read as " + field.key() + ".");
          guesses.warnings.add(
              FileMessage.ONE_OF_TWO_COLUMNS.say(
                  kept, field.key(), Refusal.quote(names.get(other))));
        }
      }
    }
  }

  /** Drops recoveries that a net charge-off has had taken off, and names any that go unread. */
  static void settle(ColumnGuesses guesses, List<String> names) {
    int chargeOff = first(guesses, CHARGE_OFFS);
    if (chargeOff >= 0
        && !Collections.disjoint(HeaderWords.of(names.get(chargeOff)), Set.of("net", "nco"))) {
      for (Field field : RECOVERIES) {
        int recovery = guesses.columnOf(Target.of(field));
        if (recovery >= 0 && !guesses.isMapped(recovery)) {
          guesses.keepAsAttribute(
              recovery, Refusal.quote(names.get(chargeOff)) + " is net of it already.");
        }
      }
      return;
    }
    for (int column = 0; column < names.size(); column++) {
      List<String> words = HeaderWords.of(names.get(column));
      if (guesses.matches.containsKey(column)
          || guesses.ignored.contains(column)
          || Collections.disjoint(words, Set.of("cumulative", "ytd", "qtd"))) {
        continue;
      }
      String name = Refusal.quote(names.get(column));
      if (words.contains("recovery") && first(guesses, RECOVERIES) < 0) {
        guesses.warnings.add(FileMessage.RECOVERY_COLUMN_UNUSED.say(name));
      } else if (!Collections.disjoint(words, Set.of("chargeoff", "loss", "writedown"))
          && !words.contains("recovery")
          && chargeOff < 0
          && guesses.columnOf(Target.of(Field.LOSS)) < 0) {
        guesses.warnings.add(FileMessage.CHARGE_OFF_COLUMN_UNUSED.say(name));
      }
    }
  }

  private static int first(ColumnGuesses guesses, List<Field> fields) {
    return fields.stream()
        .mapToInt(field -> guesses.columnOf(Target.of(field)))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }
}
