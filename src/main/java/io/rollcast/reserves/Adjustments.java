package io.rollcast.reserves;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.severity.Exposure;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A run's qualitative adjustments, each spread over its segment's loans by balance. */
final class Adjustments {
  private static final int LIMIT = 100;

  /** A larger rate is surely a percentage. */
  private static final double MAX_RATE = 0.25;

  private final List<ReserveRequest.Adjustment> given;
  private final List<Selector> selectors;

  /** Each adjustment's segment. Mergeable. */
  record Sizes(long[] loans, double[] balances) implements Serializable {
    void merge(Sizes next) {
      Kernels.add(loans, next.loans);
      Kernels.add(balances, next.balances);
    }

    /** Of a whole portfolio. */
    Sizes checked() {
      for (int a = 0; a < balances.length; a++) {
        if (balances[a] == 0) {
          throw new Refusal(
              "empty-segment",
              "adjustments["
                  + a
                  + "] has no balance in its segment. Write its values as groupBy shows them.");
        }
      }
      return this;
    }
  }

  /** Refuses a faulty one. */
  Adjustments(ReserveRequest request, Map<String, Covariate.Type> attributes) {
    given = Objects.requireNonNullElse(request.adjustments(), List.of());
    Require.between("The number of adjustments", given.size(), 0, LIMIT);
    for (ReserveRequest.Adjustment each : given) {
      if (each.reason() == null
          || each.reason().isBlank()
          || (each.amount() == null) == (each.rate() == null)) {
        throw new Refusal(
            "invalid-adjustment",
            "Each adjustment needs a reason, and either an amount or a rate.");
      }
      Require.text("reason", each.reason(), 2000);
      Require.between(
          "An adjustment's amount", Objects.requireNonNullElse(each.amount(), 0.0), -1e13, 1e13);
      Require.between(
          "An adjustment's rate, a fraction of the balance,",
          Objects.requireNonNullElse(each.rate(), 0.0),
          -MAX_RATE,
          MAX_RATE);
    }
    selectors = given.stream().map(each -> new Selector(each.segment(), attributes)).toList();
  }

  boolean isEmpty() {
    return given.isEmpty();
  }

  Sizes size(Consumer<Consumer<Exposure>> portfolio) {
    Sizes sizes = new Sizes(new long[given.size()], new double[given.size()]);
    portfolio.accept(
        loan ->
            covering(loan)
                .forEach(
                    a -> {
                      sizes.balances[a] += loan.balance();
                      sizes.loans[a]++;
                    }));
    return sizes;
  }

  double shareOf(Exposure loan, Sizes sizes) {
    return covering(loan)
        .mapToDouble(a -> amount(a, sizes) * loan.balance() / sizes.balances[a])
        .sum();
  }

  private IntStream covering(Exposure loan) {
    return IntStream.range(0, given.size()).filter(a -> selectors.get(a).test(loan));
  }

  List<ReserveReport.AppliedAdjustment> applied(Sizes sizes) {
    return IntStream.range(0, given.size())
        .mapToObj(
            a ->
                new ReserveReport.AppliedAdjustment(
                    Objects.requireNonNullElse(given.get(a).segment(), Map.of()),
                    Require.required("reason", given.get(a).reason()),
                    sizes.loans[a],
                    sizes.balances[a],
                    amount(a, sizes)))
        .toList();
  }

  private double amount(int index, Sizes sizes) {
    ReserveRequest.Adjustment each = given.get(index);
    return each.amount() != null
        ? each.amount()
        : Require.required("rate", each.rate()) * sizes.balances[index];
  }
}
