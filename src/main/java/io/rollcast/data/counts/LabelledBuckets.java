package io.rollcast.data.counts;

import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.state.SchemeKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes a scheme of buckets from labels such as 1-29, 30-59 and 90+. */
final class LabelledBuckets {
  private LabelledBuckets() {}

  /** Null if no label is a range of days. Days that no label covers get a state for each month. */
  static @Nullable SchemeChoice of(Set<String> labels, @Nullable Integer defaultAtMonths) {
    Map<DaysBehind, String> ranges =
        new TreeMap<>(Comparator.comparingInt(DaysBehind::from).thenComparingInt(DaysBehind::to));
    for (String label : new TreeSet<>(labels)) {
      DaysBehind days = DaysBehind.of(label);
      // A bare 0 is CURRENT, however soon the next bucket begins.
      if (days != null && !StateLabels.isCurrent(label)) {
        ranges.putIfAbsent(days, label);
      }
    }
    List<Integer> starts = new ArrayList<>(List.of(0));
    DaysBehind last = null;
    for (DaysBehind days : ranges.keySet()) {
      if (last != null && days.from() < last.to()) {
        throw new Refusal(
            "invalid-states",
            "The states "
                + Refusal.quote(String.valueOf(ranges.get(last)))
                + " and "
                + Refusal.quote(String.valueOf(ranges.get(days)))
                + " overlap. A loan is in one state at a time: label each with its own days, such"
                + " as 60-89 and 90+.");
      }
      int next = last == null ? Math.min(30, days.from()) : last.to() + 1;
      // 30-60 and 60-90 meet at 60; 61-90 and 90+ at 91; 60-89 and "over 90" at 90.
      boolean meets = Math.abs(days.from() - next) <= 1;
      int start =
          !meets || last == null || (last.from() % 30 == 0 && days.from() < next)
              ? days.from()
              : next;
      fill(starts, meets ? start : next, start);
      if (start > 0) {
        starts.add(start);
      }
      last = days;
    }
    if (last == null) {
      return null;
    }
    int threshold =
        defaultAtMonths != null
            ? defaultAtMonths
            : last.isOpen()
                ? Math.max(SchemeKind.DEFAULT_AT_MONTHS, last.from() / 30 + 1)
                : (last.to() + 29) / 30;
    if (!last.isOpen()) {
      fill(starts, last.to() + 1, 30 * threshold);
    }
    starts.removeIf(start -> start >= 30 * threshold);
    List<SchemeChoice.Bucket> buckets = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int from = starts.get(i);
      boolean deepest = i == starts.size() - 1;
      int to = deepest ? 30 * threshold - 1 : starts.get(i + 1) - 1;
      boolean open = deepest && last.isOpen() && last.from() < 30 * threshold;
      buckets.add(new SchemeChoice.Bucket(name(from, to, open), from));
    }
    return new SchemeChoice(null, threshold, null, buckets, null, null, null, null).complete(false);
  }

  private static void fill(List<Integer> starts, int from, int until) {
    for (int start = from; start < until - 1; start += 30) {
      starts.add(start);
    }
  }

  private static String name(int from, int to, boolean open) {
    if (from == 0) {
      return "CURRENT";
    }
    return "D" + from + (open ? "_PLUS" : from % 30 == 0 && to == from + 29 ? "" : "_" + to);
  }
}
