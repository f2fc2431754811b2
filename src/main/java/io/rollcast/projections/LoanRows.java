package io.rollcast.projections;

import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.projection.block.LoanOutcome;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of a projection's table of loans. */
record LoanRows(StateScheme scheme, List<String> groupBy) {
  private static final Map<Flow, String> FLOWS =
      new EnumMap<>(
          Map.of(
              Flow.DEFAULTED,
              "defaultedBalance",
              Flow.PREPAID,
              "prepaidBalance",
              Flow.SCHEDULED_PRINCIPAL,
              "scheduledPrincipal",
              Flow.INTEREST,
              "interest",
              Flow.INTEREST_LOST,
              "interestLostToPrepayment"));

  List<String> header() {
    List<String> header = new ArrayList<>(List.of("loanId", "state", "balance"));
    groupBy.forEach(field -> header.add("segment." + field));
    scheme.names().forEach(state -> header.add("probability." + state));
    header.add("expectedMonthsOnBook");
    flows().forEach(flow -> header.add(FLOWS.get(flow)));
    header.add("warnings");
    return header;
  }

  List<@Nullable Object> of(LoanOutcome loan) {
    List<@Nullable Object> cells =
        new ArrayList<>(
            List.of(
                loan.holding().position().loan().history().loanId(),
                scheme.state(loan.holding().state()).name()));
    boolean known = !Double.isNaN(loan.balance());
    cells.add(known ? loan.balance() : null);
    cells.addAll(loan.segment().values().values());
    Arrays.stream(loan.probabilities()).forEach(cells::add);
    cells.add(loan.monthsOnBook());
    flows().forEach(flow -> cells.add(known ? loan.flow(flow) : null));
    cells.add(String.join(" ", loan.warnings()));
    return cells;
  }

  private Set<Flow> flows() {
    return scheme.kind().hasCashFlows() ? FLOWS.keySet() : Set.of();
  }
}
