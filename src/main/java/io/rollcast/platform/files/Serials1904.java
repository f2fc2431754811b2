package io.rollcast.platform.files;

import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The bare numbers of a sheet that counts days from 1904. With no date format, only the reader of a
 * column knows that it holds dates. Columns that might, and that no reader took for dates, are
 * named in a warning.
 */
public final class Serials1904 {
  /** The serial of 1 January 1904 in the usual count, from 1900. */
  public static final int DAYS_LATER = 1_462;

  /** 1970 and 2070 begin on these days. */
  private static final int EARLIEST = 24_107;

  private static final int LATEST = 60_632;

  private final BitSet likeDates = new BitSet();
  private final BitSet unlikeDates = new BitSet();
  private final BitSet inHeadings = new BitSet();
  private final BitSet converted = new BitSet();

  public void see(int column, BigDecimal number) {
    double days = number.doubleValue();
    if (days >= EARLIEST && days < LATEST) {
      likeDates.set(column);
    } else if (days > 0) { // 0 is a usual way to write no date
      unlikeDates.set(column);
    }
  }

  /** Dates may also head columns, or stand in a title, above the sheet's other numbers. */
  public void endRow() {
    if (unlikeDates.isEmpty()) {
      inHeadings.or(likeDates);
    }
  }

  /** A serial of five digits as counted from 1900; any other text as it is. */
  String from1900(int column, String text) {
    if (!text.matches("[1-9][0-9]{4}(\\.[0-9]+)?")) {
      return text;
    }
    converted.set(column);
    return new BigDecimal(text).add(BigDecimal.valueOf(DAYS_LATER)).toPlainString();
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!converted.isEmpty()) {
      warnings.add(FileMessage.DATES_FROM_1904.say(letters(converted)));
    }
    BitSet doubtful = (BitSet) likeDates.clone();
    doubtful.andNot(unlikeDates);
    doubtful.or(inHeadings);
    doubtful.andNot(converted);
    if (!doubtful.isEmpty()) {
      warnings.add(FileMessage.NUMBERS_FROM_1904.say(letters(doubtful)));
    }
    return warnings;
  }

  private static String letters(BitSet columns) {
    return columns.stream()
        .limit(20)
        .mapToObj(SheetAddress::letters)
        .collect(Collectors.joining(", "));
  }
}
