package io.rollcast.platform.executor.tables;

import io.rollcast.engine.projection.ProjectedLoan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a projection's table of loans. */
public record ProjectionColumns(boolean cashFlows) implements ResultColumns<ProjectedLoan> {
  private static final List<String> FLOWS =
      List.of(
          "defaultedBalance",
          "prepaidBalance",
          "scheduledPrincipal",
          "interest",
          "interestLostToPrepayment");

  public List<String> header(List<String> segmentFields, List<String> states) {
    List<String> header = new ArrayList<>(List.of("loanId", "state", "balance"));
    segmentFields.forEach(field -> header.add("segment." + field));
    states.forEach(state -> header.add("probability." + state));
    header.add("expectedMonthsOnBook");
    header.addAll(cashFlows ? FLOWS : List.of());
    header.add("warnings");
    return header;
  }

  @Override
  public List<@Nullable Object> of(ProjectedLoan loan) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(loan.loanId(), loan.state()));
    boolean known = !Double.isNaN(loan.balance());
    cells.add(known ? loan.balance() : null);
    cells.addAll(loan.segment().values());
    cells.addAll(loan.probabilities().values());
    cells.add(loan.expectedMonthsOnBook());
    if (cashFlows) {
      Stream.of(
              loan.defaultedBalance(),
              loan.prepaidBalance(),
              loan.scheduledPrincipal(),
              loan.interest(),
              loan.interestLostToPrepayment())
          .forEach(money -> cells.add(known ? money : null));
    }
    cells.add(String.join(" ", loan.warnings()));
    return cells;
  }
}
