package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.ContractWords;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Repayment;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How often the payment falls due, as a word or a number. A value that does not say is left to the
 * loan's arithmetic.
 */
final class FrequencyColumn extends TapeColumn {
  private static final int REMEMBERED = 1_000;

  /** Stands for a single payment at maturity. */
  private static final double AT_MATURITY = 0;

  /** What the column's bare numbers count. */
  private enum Count {
    PAYMENTS_A_YEAR,
    MONTHS_APART,
    DAYS_APART,
    /** Such as a core system's own codes. */
    UNKNOWN
  }

  private final long[] rowsByNumber = new long[366];
  private final Map<String, Double> known = new HashMap<>();
  private Count count = Count.UNKNOWN;
  private long unread;
  private String firstUnread = "";

  FrequencyColumn(int index, String name, Target target, Mapping mapping) {
    super(index, name, target, mapping);
  }

  /** Whether a value could be a frequency. */
  static boolean fits(String value) {
    return number(value) >= 0
        || ContractWords.perYear(value) > 0
        || ContractWords.repayment(value) == Repayment.BULLET;
  }

  /** From 0 to 365; -1 for any other text. */
  private static int number(String text) {
    String key = Character.isDigit(text.charAt(0)) ? Codes.key(text) : "";
    boolean digits = !key.isEmpty() && key.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && key.length() <= 3 && Integer.parseInt(key) <= 365 ? Integer.parseInt(key) : -1;
  }

  @Override
  void see(Row row, Cell cell) {
    int number = number(cell.toString());
    if (number >= 0) {
      rowsByNumber[number]++;
    }
  }

  /**
   * Most loans are paid monthly, so the commonest number shows the scale where nothing else does.
   */
  @Override
  void settle(Context context) {
    List<String> words = HeaderWords.of(name);
    if (words.contains("year") || has(24, 26, 52)) {
      count = Count.PAYMENTS_A_YEAR;
    } else if (words.contains("days") || has(14, 15, 30, 90, 180, 360, 365)) {
      count = Count.DAYS_APART;
    } else if (words.contains("months")) {
      count = Count.MONTHS_APART;
    } else if (has(5, 7, 8, 9)) {
      count = Count.UNKNOWN;
    } else if (rowsByNumber[12] > rowsByNumber[1] && !has(3, 6)) {
      count = Count.PAYMENTS_A_YEAR;
    } else if (has(6, 12) && !has(2, 4)) {
      count = Count.MONTHS_APART;
    }
  }

  private boolean has(Integer... numbers) {
    return Stream.of(numbers).anyMatch(number -> rowsByNumber[number] > 0);
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    String text = cell.toString();
    Double perYear = known.get(text);
    if (perYear == null) {
      perYear = perYear(text);
      if (known.size() < REMEMBERED && text.length() < LONGEST_TEXT) {
        known.put(text, perYear);
      }
    }
    if (perYear == AT_MATURITY) {
      feed.record().text(Field.REPAYMENT, Repayment.BULLET.key());
    } else if (perYear > 0) {
      feed.set(Field.PAYMENTS_PER_YEAR, perYear);
    } else if (unread++ == 0) {
      firstUnread = text;
    }
  }

  private double perYear(String text) {
    int number = number(text);
    if (number < 0) {
      return ContractWords.repayment(text) == Repayment.BULLET
          ? AT_MATURITY
          : ContractWords.perYear(text);
    }
    return switch (count) {
      case PAYMENTS_A_YEAR -> number > 0 ? number : Double.NaN;
      case MONTHS_APART -> ContractWords.perYear(number + " months");
      case DAYS_APART -> ContractWords.perYear(number + " days");
      case UNKNOWN -> Double.NaN;
    };
  }

  @Override
  @Nullable String form() {
    return switch (count) {
      case PAYMENTS_A_YEAR -> "payments a year";
      case MONTHS_APART -> "months between payments";
      case DAYS_APART -> "days between payments";
      case UNKNOWN -> null;
    };
  }

  @Override
  void warn(List<Warning> warnings) {
    if (unread > 0) {
      warnings.add(
          FileMessage.FREQUENCY_NOT_KNOWN.say(
              Refusal.quote(name), Slot.rows(unread, "row"), Refusal.quote(firstUnread)));
    }
  }
}
