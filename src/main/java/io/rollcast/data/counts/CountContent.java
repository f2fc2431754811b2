package io.rollcast.data.counts;

import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.StoredJson;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the rows of a revision, and the options that they were sent with.
 *
 * @param options the scheme as far as it was given; the rows settle the rest
 * @param stepMonths null to tell from the months
 * @param quarters whether dates were written as quarters
 */
record CountContent(
    SchemeChoice options, @Nullable Integer stepMonths, boolean quarters, List<CountRow> rows) {
  /** More than any scheme has states, under several spellings each. */
  private static final int MAX_LABELS = 200;

  /** This upload laid over an earlier revision. Its months and options replace that one's. */
  CountContent over(CountContent earlier) {
    Set<String> sent = rows.stream().map(CountRow::month).collect(Collectors.toSet());
    boolean rechosen = options.scheme() != null || options.buckets() != null;
    CountContent merged =
        new CountContent(
            rechosen ? options : StoredJson.merge(earlier.options, options, SchemeChoice.class),
            stepMonths == null ? earlier.stepMonths : stepMonths,
            quarters || earlier.quarters,
            Stream.concat(
                    earlier.rows.stream().filter(row -> !sent.contains(row.month())), rows.stream())
                .toList());
    if (merged.stepMonths == null
        && earlier.spacing().looksQuarterly()
        && !merged.spacing().onQuarters()) {
      throw new Refusal(
          "uneven-months",
          "The stored table is quarterly, and these months do not fall on its quarters. Date them"
              + " as it does, or give ?replace=true for a new table, or ?stepMonths=1 if every"
              + " stored count is of a month's moves.");
    }
    return merged;
  }

  /** Each month's rows, oldest first. */
  SortedMap<String, List<CountRow>> byMonth() {
    return rows.stream()
        .collect(Collectors.groupingBy(CountRow::month, TreeMap::new, Collectors.toList()));
  }

  private Spacing spacing() {
    return new Spacing(rows.stream().mapToInt(CountRow::monthNumber).distinct().sorted().toArray());
  }

  /** The same in a fixed order, so that the order of a file's rows changes nothing. */
  CountContent sorted() {
    return new CountContent(
        options,
        stepMonths,
        quarters,
        rows.stream()
            .sorted(
                Comparator.comparing(CountRow::month)
                    .thenComparing(CountRow::from)
                    .thenComparing(CountRow::to))
            .toList());
  }

  /** Checks the rows together, and describes them. */
  CountTable describe(CountTable.Change change) {
    if (rows.size() > CountFiles.MAX_ROWS) {
      throw CountFiles.tooManyRows();
    }
    Require.between("The number of states that the table names", labels().size(), 1, MAX_LABELS);
    SchemeChoice choice = StateLabels.scheme(options, labels());
    StateScheme scheme = choice.build();
    List<Warning> warnings = new ArrayList<>(change.warnings());
    int step = spacing().step(stepMonths, quarters, warnings);
    MonthlyCounts counts = counts(scheme, step);
    if (counts.periods() == 0) {
      throw new Refusal(
          "no-transitions",
          "Every count out of a live state is 0, so there is nothing to learn from. Check the count"
              + " column.");
    }
    requireStays(counts);
    boolean inferred = scheme.kind() == SchemeKind.BUCKETS && options.buckets() == null;
    warnings.addAll(StateLabels.inferences(counts, labels(), inferred));
    if (options.defaultAtMonths() == null
        && (inferred
            || (scheme.kind() == SchemeKind.DELINQUENCY
                && scheme.defaultAtMonths() != SchemeKind.DEFAULT_AT_MONTHS))) {
      warnings.add(
          UnrankedMessage.DEFAULT_INFERRED.say(Words.count(scheme.defaultAtMonths(), "month")));
    }
    warnings.addAll(doubts(counts));
    return new CountTable(
        change.name(),
        change.revision(),
        choice,
        scheme.names(),
        step,
        Months.format(counts.firstMonth()),
        Months.format(counts.lastMonth()),
        counts.observed().length,
        Arrays.stream(counts.observed()).mapToLong(counts::transitions).sum(),
        change.files(),
        warnings,
        Instant.now(),
        change.simulated(),
        change.imports(),
        change.withdrawn(),
        change.sent());
  }

  private Set<String> labels() {
    return rows.stream()
        .flatMap(row -> Stream.of(row.from(), row.to()))
        .collect(Collectors.toSet());
  }

  /** Rows in which an absorbing state stays are the same in every month, and are passed over. */
  MonthlyCounts counts(StateScheme scheme, int step) {
    Map<String, Integer> states = new HashMap<>();
    Map<Integer, long[][]> byMonth = new HashMap<>();
    for (CountRow row : rows) {
      int from = states.computeIfAbsent(row.from(), label -> StateLabels.find(scheme, label));
      int to = states.computeIfAbsent(row.to(), label -> StateLabels.find(scheme, label));
      if (!scheme.state(from).absorbs()) {
        byMonth
                .computeIfAbsent(
                    row.monthNumber(), month -> new long[scheme.size()][scheme.size()])[from][to] +=
            row.count();
      } else if (from != to && row.count() > 0) {
        throw new Refusal(
            "invalid-states",
            "In "
                + row.month()
                + " loans move from "
                + Refusal.quote(row.from())
                + " to "
                + Refusal.quote(row.to())
                + ", and "
                + scheme.state(from).name()
                + " absorbs. Check that from and to are not swapped, or leave those rows out.");
      }
    }
    return MonthlyCounts.of(scheme, step, byMonth);
  }

  /** Most loans that are not behind stay so. With none, the table lists the moves alone. */
  private static void requireStays(MonthlyCounts counts) {
    int current = counts.scheme().ofDaysPastDue(0);
    if (current >= 0 && onlyLeave(counts.pooled(), current)) {
      String name = counts.scheme().state(current).name();
      throw new Refusal(
          "no-stays",
          "Loans leave "
              + name
              + ", and none ever stays there, so every rate would be far too high. List the loans"
              + " that stay too, as moves from "
              + name
              + " to "
              + name
              + ", and likewise for each other state.");
    }
  }

  private static boolean onlyLeave(long[][] matrix, int state) {
    return matrix[state][state] == 0 && Multinomials.total(matrix[state]) > 0;
  }

  private static List<Warning> doubts(MonthlyCounts counts) {
    List<Warning> doubts = new ArrayList<>();
    int gaps = counts.periods() - counts.observed().length;
    if (gaps > 0) {
      doubts.add(UnrankedMessage.GAPS_IN_COUNTS.say(Words.count(gaps, "period")));
    }
    int defaulted = counts.scheme().withRole(State.Role.DEFAULT);
    if (defaulted >= 0 && Multinomials.pooled(counts.pooled())[defaulted] == 0) {
      doubts.add(UnrankedMessage.NO_DEFAULT_COUNTED.say());
    }
    int first = counts.scheme().ofDaysPastDue(0);
    List<Integer> noStays =
        Arrays.stream(counts.observed())
            .filter(period -> first >= 0 && onlyLeave(counts.counts()[period], first))
            .boxed()
            .toList();
    if (!noStays.isEmpty()) {
      doubts.add(
          UnrankedMessage.NO_STAYS_COUNTED.say(
              counts.scheme().state(first).name(),
              Words.count(noStays.size(), "period"),
              Months.format(counts.month(noStays.get(0)))));
    }
    return doubts;
  }
}
