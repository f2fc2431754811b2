package io.rollcast.counts;

import io.rollcast.datasets.SchemeChoice;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.MonthlyCounts;
import io.rollcast.engine.loan.SchemeKind;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.model.CountTrainer;
import io.rollcast.jobs.Upload;
import io.rollcast.platform.Given;
import io.rollcast.platform.Stored;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the rows of a revision, and the options that they were sent with.
 *
 * @param options the scheme as far as it was given; the rows settle the rest
 * @param stepMonths null to tell from the months
 */
record CountContent(SchemeChoice options, @Nullable Integer stepMonths, List<CountRow> rows) {
  /** More than any scheme has states, under several spellings each. */
  private static final int MAX_LABELS = 200;

  /** This upload laid over an earlier revision. Its months and options replace that one's. */
  CountContent over(CountContent earlier) {
    Set<String> sent = rows.stream().map(CountRow::month).collect(Collectors.toSet());
    boolean rechosen = options.scheme() != null || options.buckets() != null;
    return new CountContent(
        rechosen ? options : Stored.merge(earlier.options, options, SchemeChoice.class),
        stepMonths == null ? earlier.stepMonths : stepMonths,
        Stream.concat(
                earlier.rows.stream().filter(row -> !sent.contains(row.month())), rows.stream())
            .toList());
  }

  /** The same in a fixed order, so that the order of a file's rows changes nothing. */
  CountContent sorted() {
    return new CountContent(
        options,
        stepMonths,
        rows.stream()
            .sorted(
                Comparator.comparing(CountRow::month)
                    .thenComparing(CountRow::from)
                    .thenComparing(CountRow::to))
            .toList());
  }

  /** Checks the rows together, and describes them. */
  CountTable describe(String name, int revision, List<Upload> files, List<String> fileWarnings) {
    if (rows.size() > CountFiles.MAX_ROWS) {
      throw CountFiles.tooManyRows();
    }
    Given.between("The number of states that the table names", labels().size(), 1, MAX_LABELS);
    SchemeChoice choice = StateLabels.scheme(options, labels());
    StateScheme scheme = choice.build();
    List<String> warnings = new ArrayList<>(fileWarnings);
    int step = step(warnings);
    MonthlyCounts counts = counts(scheme, step);
    if (counts.periods() == 0) {
      throw new Refusal(
          "no-transitions",
          "Every count out of a live state is 0, so there is nothing to learn from. Check the count"
              + " column.");
    }
    if (options.defaultAtMonths() == null
        && scheme.kind() == SchemeKind.DELINQUENCY
        && scheme.defaultAtMonths() != SchemeKind.DEFAULT_AT_MONTHS) {
      warnings.add(
          "Default was taken to begin at "
              + Words.count(scheme.defaultAtMonths(), "month")
              + " behind, after the table's deepest state. Give ?defaultAtMonths= if it does not.");
    }
    warnings.addAll(doubts(counts));
    return new CountTable(
        name,
        revision,
        choice,
        scheme.names(),
        step,
        Months.format(counts.firstMonth()),
        Months.format(counts.lastMonth()),
        counts.observed().length,
        Arrays.stream(counts.observed()).mapToLong(counts::transitions).sum(),
        files,
        warnings,
        Instant.now());
  }

  private Set<String> labels() {
    return rows.stream()
        .flatMap(row -> Stream.of(row.from(), row.to()))
        .collect(Collectors.toSet());
  }

  private int step(List<String> warnings) {
    int[] months = rows.stream().mapToInt(CountRow::monthNumber).distinct().sorted().toArray();
    boolean quarterly = Arrays.stream(months).allMatch(month -> (month - months[0]) % 3 == 0);
    if (stepMonths != null && stepMonths == 3 && !quarterly) {
      throw new Refusal(
          "invalid-value",
          "stepMonths is 3, and the table's months are not all a quarter apart. Set it to 1.");
    }
    if (stepMonths == null && quarterly && months.length > 1) {
      warnings.add(
          "The months are a quarter apart, so each count was taken to be of a quarter's moves. Give"
              + " ?stepMonths=1 if it is of a month's.");
    }
    int step = stepMonths != null ? stepMonths : quarterly && months.length > 1 ? 3 : 1;
    if ((months[months.length - 1] - months[0]) / step >= CountTrainer.MAX_PERIODS) {
      throw new Refusal(
          "limit-exceeded",
          "The table runs from "
              + Months.format(months[0])
              + " to "
              + Months.format(months[months.length - 1])
              + "; the limit is "
              + Words.count(CountTrainer.MAX_PERIODS, "period")
              + ". Check the dates at either end.");
    }
    return step;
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

  private static List<String> doubts(MonthlyCounts counts) {
    List<String> doubts = new ArrayList<>();
    int gaps = counts.periods() - counts.observed().length;
    if (gaps > 0) {
      doubts.add(
          "The table has no transitions in " + Words.count(gaps, "period") + " inside its span.");
    }
    int first = counts.statesWithData()[0];
    List<Integer> noStays =
        Arrays.stream(counts.observed())
            .filter(period -> counts.counts()[period][first][first] == 0)
            .boxed()
            .toList();
    if (!noStays.isEmpty()) {
      doubts.add(
          "No loan stays "
              + counts.scheme().state(first).name()
              + " in "
              + Words.count(noStays.size(), "period")
              + ", the first being "
              + Months.format(counts.month(noStays.get(0)))
              + ". List the loans that stay too, or the rates of the moves are far too high.");
    }
    return doubts;
  }
}
