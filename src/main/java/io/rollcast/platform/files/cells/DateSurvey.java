package io.rollcast.platform.files.cells;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what a column's values say about its date order, and then reads them in that order. */
public final class DateSurvey {
  private static final List<DateOrder> ORDERS = List.of(DateOrder.values());

  /** More than a century of days; beyond it, values are parsed afresh. */
  private static final int REMEMBERED = 40_000;

  /** Fewer dates than this, all on the first of a month, may be chance. */
  private static final int TELLING_FIRSTS = 3;

  private final int century;
  private final Map<String, @Nullable WrittenDate[]> readings = new HashMap<>();
  private final long[] read = new long[ORDERS.size()];
  private final long[] firsts = new long[ORDERS.size()];
  private final @Nullable String[][] disagreement = new String[ORDERS.size()][ORDERS.size()];
  private boolean quarters;

  /** See {@link WrittenDate#parse} for {@code century}. */
  public DateSurvey(int century) {
    this.century = century;
  }

  public void see(String text) {
    if (readings.containsKey(text)) {
      return;
    }
    @Nullable WrittenDate[] dates = new WrittenDate[ORDERS.size()];
    for (int i = 0; i < dates.length; i++) {
      WrittenDate date = WrittenDate.parse(text, ORDERS.get(i), century);
      dates[i] = date;
      if (date != null) {
        read[i]++;
        firsts[i] += date.day() == 1 ? 1 : 0;
        quarters |= date.quarter();
        for (int j = 0; j < i; j++) {
          WrittenDate other = dates[j];
          if (other != null && other.month() != date.month() && disagreement[j][i] == null) {
            disagreement[j][i] = text;
          }
        }
      }
    }
    if (readings.size() < REMEMBERED && text.length() < 64) {
      readings.put(text, dates);
    }
  }

  /** Frees the values seen, once the order is settled. */
  public void forget() {
    readings.clear();
  }

  public boolean hasQuarters() {
    return quarters;
  }

  /** Day or month first, where some value can be read in only one of the two. */
  public @Nullable DateOrder shown() {
    List<DateOrder> best = best();
    return best.size() == 1 && best.get(0) != DateOrder.EXCEL_SERIAL ? best.get(0) : null;
  }

  /** The order that all of a file's telling columns share, if they do. */
  public static @Nullable DateOrder shared(Collection<DateSurvey> columns) {
    List<DateOrder> orders =
        columns.stream().map(DateSurvey::shown).filter(Objects::nonNull).distinct().toList();
    return orders.size() == 1 ? orders.get(0) : null;
  }

  /** The stated order, unless the column is of serial numbers, to which no order applies. */
  public DateOrder given(DateOrder stated) {
    boolean serials = read[DateOrder.EXCEL_SERIAL.ordinal()] > read[stated.ordinal()];
    return serials ? DateOrder.EXCEL_SERIAL : stated;
  }

  /**
   * Settles the column's order.
   *
   * @param ofFile what the file's other columns show
   * @param remedy the end of the refusal, if the column can be read two ways
   */
  public DateOrder decide(
      String file,
      String column,
      @Nullable DateOrder ofFile,
      String remedy,
      List<Warning> warnings) {
    List<DateOrder> best = best();
    String doubtful = null;
    DateOrder rival = best.get(0);
    for (DateOrder other : ORDERS) {
      int low = Math.min(other.ordinal(), best.get(0).ordinal());
      int high = Math.max(other.ordinal(), best.get(0).ordinal());
      if (doubtful == null
          && disagreement[low][high] != null
          && (best.contains(other) || isMixed(best.get(0), other))) {
        doubtful = disagreement[low][high];
        rival = other;
      }
    }
    if (doubtful == null) {
      return best.get(0);
    }
    if (best.contains(rival)) {
      List<DateOrder> onFirsts =
          best.stream()
              .filter(
                  o ->
                      firsts[o.ordinal()] == read[o.ordinal()]
                          && firsts[o.ordinal()] >= TELLING_FIRSTS)
              .toList();
      if (ofFile != null
          && best.contains(ofFile)
          && (onFirsts.isEmpty() || onFirsts.contains(ofFile))) {
        return ofFile;
      }
      if (ofFile == null && onFirsts.size() == 1) {
        warnings.add(FileMessage.DATES_ON_FIRSTS.say(Refusal.quote(column), onFirsts.get(0).key()));
        return onFirsts.get(0);
      }
    }
    throw new Doubt(
        "ambiguous-date",
        Refusal.quote(file)
            + ", column "
            + Refusal.quote(column)
            + ": "
            + Refusal.quote(doubtful)
            + " can be read "
            + best.get(0).key()
            + " or "
            + rival.key()
            + ", and the file does not settle which",
        remedy);
  }

  public @Nullable WrittenDate read(String text, DateOrder order) {
    @Nullable WrittenDate[] dates = readings.get(text);
    return dates == null ? WrittenDate.parse(text, order, century) : dates[order.ordinal()];
  }

  /** Whether some values are day-first and others month-first, so that neither can be trusted. */
  private boolean isMixed(DateOrder chosen, DateOrder other) {
    return EnumSet.of(chosen, other).equals(EnumSet.of(DateOrder.MONTH_FIRST, DateOrder.DAY_FIRST))
        && readings.values().stream()
            .anyMatch(dates -> dates[chosen.ordinal()] == null && dates[other.ordinal()] != null);
  }

  private List<DateOrder> best() {
    long most = Arrays.stream(read).max().orElse(0);
    return ORDERS.stream().filter(order -> read[order.ordinal()] == most).toList();
  }
}
