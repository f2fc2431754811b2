package io.rollcast.platform.executor.tables;

import io.rollcast.engine.reserve.LoanReserve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a reserve's table of loans.
 *
 * @param staged whether loans have IFRS 9's stages
 * @param saidOnce the warnings that hold for every loan, which are left to the run
 */
public record ReserveColumns(
    List<String> segmentFields, List<String> scenarios, boolean staged, Set<String> saidOnce)
    implements ResultColumns<LoanReserve> {

  public List<String> header() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "loanId", "balance", "excluded", "state", "modelled", "adjustment", "allowance"));
    segmentFields.forEach(field -> header.add("segment." + field));
    scenarios.forEach(scenario -> header.add("scenario." + scenario));
    Collections.addAll(header, "warnings", "pool", "method", "amortisedCost");
    if (staged) {
      Collections.addAll(header, "stage", "stageCause");
    }
    return header;
  }

  @Override
  public List<@Nullable Object> of(LoanReserve row) {
    List<@Nullable Object> cells = new ArrayList<>(16 + segmentFields.size() + scenarios.size());
    cells.add(row.loanId());
    if (row instanceof LoanReserve.Measured loan) {
      Collections.addAll(cells, loan.balance(), null, loan.state());
      Collections.addAll(cells, loan.modelled(), loan.adjustment(), loan.allowance());
      cells.addAll(loan.segment().values());
      cells.addAll(loan.byScenario().subList(0, scenarios.size()));
      cells.add(
          loan.warnings().stream()
              .filter(each -> !saidOnce.contains(each))
              .collect(Collectors.joining(" ")));
      Collections.addAll(cells, loan.pool(), loan.method(), loan.amortisedCost());
      if (loan.stage() != null) {
        Collections.addAll(cells, loan.stage().stage(), loan.stage().key());
      }
    } else if (row instanceof LoanReserve.Excluded loan) {
      List<String> header = header();
      Collections.addAll(cells, loan.balance(), loan.reason());
      cells.addAll(Collections.nCopies(header.size() - cells.size(), null));
      cells.set(header.lastIndexOf("pool"), loan.pool());
    }
    return cells;
  }
}
