package io.rollcast.reserves;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.reserve.Exposure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums loans' allowances into a run's tables. */
final class Breakdowns {
  private static final int MAX_SEGMENTS = 10_000;
  private static final List<String> AGEING =
      List.of("current", "30-59 days", "60-89 days", "90 days or more", "in default");
  private static final int NON_PERFORMING = 3;

  private static final class Sum {
    long loans;
    double balance;
    double modelled;
    double adjustment;

    Reserve.Line line(Map<String, String> segment) {
      return new Reserve.Line(
          segment,
          loans,
          balance,
          modelled,
          adjustment,
          modelled + adjustment,
          ratio(modelled + adjustment, balance));
    }
  }

  private final Grouping grouping;
  private final Grouping byVintage = new Grouping(List.of("vintage"), Map.of());
  private final Sum total = new Sum();
  private final Map<Grouping.Key, Sum> segments = new TreeMap<>();
  private final Map<Grouping.Key, Sum> vintages = new TreeMap<>();
  private final Map<Grouping.Key, double[]> vintageBalances = new TreeMap<>();
  private final List<Sum> ageing = Stream.generate(Sum::new).limit(AGEING.size()).toList();

  Breakdowns(Grouping grouping) {
    this.grouping = grouping;
  }

  /** Returns the loan's segment. */
  Grouping.Key add(Exposure loan, double modelled, double adjustment) {
    Grouping.Key segment = grouping.of(loan.position(), loan.state());
    Grouping.Key vintage = byVintage.of(loan.position(), loan.state());
    int lateness =
        loan.inDefault() ? AGEING.size() - 1 : Math.min(NON_PERFORMING, loan.monthsBehind());
    for (Sum sum :
        List.of(
            total,
            segments.computeIfAbsent(segment, absent -> new Sum()),
            vintages.computeIfAbsent(vintage, absent -> new Sum()),
            ageing.get(lateness))) {
      sum.loans++;
      sum.balance += loan.balance();
      sum.modelled += modelled;
      sum.adjustment += adjustment;
    }
    vintageBalances.computeIfAbsent(vintage, absent -> new double[AGEING.size()])[lateness] +=
        loan.balance();
    if (segments.size() > MAX_SEGMENTS) {
      throw new Refusal(
          "limit-exceeded",
          "groupBy makes more than "
              + Words.count(MAX_SEGMENTS, "segment")
              + ", the limit. Use bands, or fewer fields.");
    }
    return segment;
  }

  Reserve.Line total() {
    return total.line(Map.of());
  }

  List<Reserve.Line> segments() {
    return grouping.names().isEmpty() ? List.of() : lines(segments);
  }

  List<Reserve.Line> vintages() {
    return lines(vintages);
  }

  List<Reserve.Line> ageing() {
    return IntStream.range(0, AGEING.size())
        .mapToObj(band -> ageing.get(band).line(Map.of("ageing", AGEING.get(band))))
        .toList();
  }

  Map<String, Map<String, Double>> vintageByAgeing() {
    Map<String, Map<String, Double>> table = new LinkedHashMap<>();
    vintageBalances.forEach(
        (vintage, balances) -> {
          Map<String, Double> row = new LinkedHashMap<>();
          IntStream.range(0, balances.length)
              .forEach(band -> row.put(AGEING.get(band), balances[band]));
          table.put(String.join("", vintage.values().values()), row);
        });
    return table;
  }

  @Nullable Double nonPerformingCoverage() {
    return ratio(
        total.modelled + total.adjustment,
        ageing.stream().skip(NON_PERFORMING).mapToDouble(sum -> sum.balance).sum());
  }

  private static List<Reserve.Line> lines(Map<Grouping.Key, Sum> sums) {
    return sums.entrySet().stream()
        .map(each -> each.getValue().line(each.getKey().values()))
        .toList();
  }

  private static @Nullable Double ratio(double allowance, double balance) {
    return balance > 0 ? allowance / balance : null;
  }
}
