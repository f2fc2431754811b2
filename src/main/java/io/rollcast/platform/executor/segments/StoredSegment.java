package io.rollcast.platform.executor.segments;

import io.rollcast.engine.loan.HistorySegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A segment, and the imports that its records came from.
 *
 * @param revision the first record's import
 * @param imports each record's, once compaction has joined several; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record StoredSegment(HistorySegment segment, int revision, int[] imports) {
  private static final int[] ONE_IMPORT = {};

  static StoredSegment of(HistorySegment segment, int revision) {
    return new StoredSegment(segment, revision, ONE_IMPORT);
  }

  int importOf(int record) {
    return imports.length == 0 ? revision : imports[record];
  }

  /** One loan's segments, sorted into runs in which each is continued by the next. */
  public static List<List<StoredSegment>> runs(List<StoredSegment> stored, int step) {
    List<List<StoredSegment>> runs = new ArrayList<>();
    Map<Integer, List<StoredSegment>> byNextMonth = new HashMap<>();
    for (StoredSegment each :
        stored.stream().sorted(Comparator.comparingInt(one -> one.segment.firstMonth())).toList()) {
      List<StoredSegment> run = byNextMonth.remove(each.segment.firstMonth());
      if (run == null || !run.get(run.size() - 1).segment.isContinuedBy(each.segment, step)) {
        run = new ArrayList<>();
        runs.add(run);
      }
      run.add(each);
      byNextMonth.put(each.segment.firstMonth() + each.segment.length() * step, run);
    }
    return runs;
  }

  /** One from several, each of which is continued by the next. Nothing is lost. */
  public static StoredSegment join(List<StoredSegment> parts) {
    HistorySegment whole = HistorySegment.join(parts.stream().map(StoredSegment::segment).toList());
    int[] imports = new int[whole.length()];
    int at = 0;
    for (StoredSegment part : parts) {
      for (int i = 0; i < part.segment.length(); i++) {
        imports[at++] = part.importOf(i);
      }
    }
    return new StoredSegment(whole, imports[0], imports);
  }

  /**
   * One loan as some imports have it, in the fewest segments: the newest origination row, and then
   * each month's newest record.
   *
   * @param replacedBy by month, the import that hides the records of those before it
   */
  static List<HistorySegment> newest(
      List<StoredSegment> stored,
      IntPredicate imports,
      Map<Integer, Integer> replacedBy,
      int step) {
    if (stored.size() == 1 && stored.get(0).imports.length == 0 && replacedBy.isEmpty()) {
      return imports.test(stored.get(0).revision) ? List.of(stored.get(0).segment) : List.of();
    }
    StoredSegment origination = null;
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (StoredSegment each : stored) {
      if (each.segment.length() > 0) {
        first = Math.min(first, each.segment.firstMonth());
        last = Math.max(last, each.segment.firstMonth() + (each.segment.length() - 1) * step);
      } else if (imports.test(each.revision)
          && (origination == null || each.revision > origination.revision)) {
        origination = each;
      }
    }
    @Nullable StoredSegment[] byMonth = new StoredSegment[Math.max(0, last - first + 1)];
    int[] importByMonth = new int[byMonth.length];
    for (StoredSegment each : stored) {
      for (int i = 0; i < each.segment.length(); i++) {
        int slot = each.segment.firstMonth() + i * step - first;
        if (imports.test(each.importOf(i))
            && (replacedBy.isEmpty()
                || each.importOf(i) >= replacedBy.getOrDefault(first + slot, 0))
            && (byMonth[slot] == null || each.importOf(i) > importByMonth[slot])) {
          byMonth[slot] = each;
          importByMonth[slot] = each.importOf(i);
        }
      }
    }
    List<HistorySegment> segments = new ArrayList<>(2);
    if (origination != null) {
      segments.add(origination.segment);
    }
    addRuns(byMonth, first, step, segments);
    return segments;
  }

  @SuppressWarnings("ReferenceEquality") // identity is the question
  private static void addRuns(
      @Nullable StoredSegment[] byMonth, int first, int step, List<HistorySegment> into) {
    List<HistorySegment> run = new ArrayList<>();
    for (int slot = 0; slot < byMonth.length; slot++) {
      StoredSegment source = byMonth[slot];
      if (source == null) {
        continue;
      }
      int from = (first + slot - source.segment.firstMonth()) / step;
      int to = from + 1;
      for (int next = slot + step; next < byMonth.length && byMonth[next] == source; next += step) {
        byMonth[next] = null;
        to++;
      }
      HistorySegment piece = source.segment.slice(from, to, step);
      if (!run.isEmpty() && !run.get(run.size() - 1).isContinuedBy(piece, step)) {
        into.add(HistorySegment.join(run));
        run.clear();
      }
      run.add(piece);
    }
    if (!run.isEmpty()) {
      into.add(HistorySegment.join(run));
    }
  }
}
