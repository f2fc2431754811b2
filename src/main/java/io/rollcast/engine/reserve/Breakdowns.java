package io.rollcast.engine.reserve;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.state.State;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums loans' allowances into a run's tables. Mergeable. */
final class Breakdowns implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MAX_SEGMENTS = 10_000;
  private static final List<String> AGEING =
      List.of("current", "30-59 days", "60-89 days", "90 days or more", "in default");

  private static final Grouping BY_VINTAGE = new Grouping(List.of("vintage"), Map.of());

  private static final class Sum implements Serializable {
    private static final long serialVersionUID = 1L;

    long loans;
    double balance;
    double modelled;
    double adjustment;

    Sum merge(Sum next) {
      loans += next.loans;
      balance += next.balance;
      modelled += next.modelled;
      adjustment += next.adjustment;
      return this;
    }

    ReserveLine line(Map<String, String> segment) {
      return new ReserveLine(
          segment,
          loans,
          balance,
          modelled,
          adjustment,
          modelled + adjustment,
          ratio(modelled + adjustment, balance));
    }
  }

  private final Sum total = new Sum();
  private final Map<Grouping.Key, Sum> segments = new TreeMap<>();
  private final Map<Grouping.Key, Sum> vintages = new TreeMap<>();
  private final Map<String, Sum> contracts = new TreeMap<>();
  private final Map<Grouping.Key, double[]> vintageBalances = new TreeMap<>();
  private final List<Sum> ageing = Stream.generate(Sum::new).limit(AGEING.size()).toList();

  void add(
      Exposure loan, Grouping.Key segment, String contract, double modelled, double adjustment) {
    Grouping.Key vintage = BY_VINTAGE.of(loan.position(), loan.state());
    int lateness =
        loan.state().role() == State.Role.DEFAULT
            ? AGEING.size() - 1
            : Math.min(LoanMonth.NINETY_DAYS, loan.position().daysLate() / 30);
    for (Sum sum :
        List.of(
            total,
            segments.computeIfAbsent(segment, absent -> new Sum()),
            vintages.computeIfAbsent(vintage, absent -> new Sum()),
            contracts.computeIfAbsent(contract, absent -> new Sum()),
            ageing.get(lateness))) {
      sum.loans++;
      sum.balance += loan.balance();
      sum.modelled += modelled;
      sum.adjustment += adjustment;
    }
    vintageBalances.computeIfAbsent(vintage, absent -> new double[AGEING.size()])[lateness] +=
        loan.balance();
    checkSegments();
  }

  void merge(Breakdowns next) {
    total.merge(next.total);
    next.segments.forEach((key, sum) -> segments.merge(key, sum, Sum::merge));
    next.vintages.forEach((key, sum) -> vintages.merge(key, sum, Sum::merge));
    next.contracts.forEach((kind, sum) -> contracts.merge(kind, sum, Sum::merge));
    next.vintageBalances.forEach(
        (key, balances) ->
            Kernels.add(
                vintageBalances.computeIfAbsent(key, absent -> new double[AGEING.size()]),
                balances));
    IntStream.range(0, AGEING.size())
        .forEach(band -> ageing.get(band).merge(next.ageing.get(band)));
    checkSegments();
  }

  private void checkSegments() {
    if (segments.size() > MAX_SEGMENTS) {
      throw new Refusal(
          "limit-exceeded",
          "groupBy makes more than "
              + Words.count(MAX_SEGMENTS, "segment")
              + ", the limit. Use bands, or fewer fields.");
    }
  }

  ReserveLine total() {
    return total.line(Map.of());
  }

  List<ReserveLine> segments() {
    return lines(segments);
  }

  List<ReserveLine> vintages() {
    return lines(vintages);
  }

  List<ReserveLine> contracts() {
    return contracts.entrySet().stream()
        .map(each -> each.getValue().line(Map.of("contract", each.getKey())))
        .toList();
  }

  List<ReserveLine> ageing() {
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

  @Nullable Double pastDueCoverage() {
    return ratio(
        total.modelled + total.adjustment,
        ageing.stream().skip(LoanMonth.NINETY_DAYS).mapToDouble(sum -> sum.balance).sum());
  }

  private static List<ReserveLine> lines(Map<Grouping.Key, Sum> sums) {
    return sums.entrySet().stream()
        .map(each -> each.getValue().line(each.getKey().values()))
        .toList();
  }

  private static @Nullable Double ratio(double allowance, double balance) {
    return balance > 0 ? allowance / balance : null;
  }
}
