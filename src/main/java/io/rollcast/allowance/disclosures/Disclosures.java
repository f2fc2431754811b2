package io.rollcast.allowance.disclosures;

import io.rollcast.engine.disclosure.RegulatoryForms;
import io.rollcast.engine.disclosure.RegulatoryForms.RegulatoryForm;
import io.rollcast.engine.disclosure.ScopeNotes;
import io.rollcast.engine.disclosure.StatementNotes;
import io.rollcast.engine.disclosure.StatementNotes.AgeingLine;
import io.rollcast.engine.disclosure.StatementNotes.AllowanceMovement;
import io.rollcast.engine.disclosure.StatementNotes.CollateralLine;
import io.rollcast.engine.disclosure.StatementNotes.LedgerTieOut;
import io.rollcast.engine.disclosure.StatementNotes.NonAccrualLine;
import io.rollcast.engine.disclosure.StatementNotes.VintageLine;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.Tabular;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run's tables for the financial statements and the regulatory reports. Amounts are to the cent.
 */
public record Disclosures(
    UUID reserve,
    @Nullable String dataset,
    String asOf,
    String status,
    boolean simulated,
    List<Warning> warnings,
    @Nullable UUID openingReserve,
    String openingAsOf,
    List<AllowanceMovement> rollForward,
    AllowanceMovement unfunded,
    List<VintageLine> vintages,
    List<VintageLine> writeOffsByVintage,
    List<AgeingLine> ageing,
    List<NonAccrualLine> nonAccrual,
    List<CollateralLine> collateralDependent,
    LedgerTieOut tieOut,
    List<RegulatoryForm> forms,
    List<RegulatoryForms.OtherClassLine> otherClasses,
    List<ScopeNotes.TransferLine> transfers,
    List<ScopeNotes.OutsideLossLine> writeOffsOutside,
    List<StatementNotes.AccruedInterestLine> accruedInterest)
    implements Tabular, Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    double balance = tieOut.amortisedCost().subtract(tieOut.costLessBalance()).doubleValue();
    return Ranker.of(warnings, Book.of(null, balance, asOf));
  }

  private record Figure(
      String table, String row, String column, Object value, String status, boolean simulated) {}

  /** Every figure of every table, one to a row. */
  @Override
  public List<?> table() {
    List<Figure> figures = new ArrayList<>();
    for (Exhibit table : DisclosureTables.of(this)) {
      for (List<Exhibit.Cell> cells : table.rows()) {
        String row =
            cells.stream()
                .filter(cell -> cell.value() instanceof String)
                .map(cell -> String.valueOf(cell.value()))
                .collect(Collectors.joining(", "));
        for (int column = 0; column < cells.size(); column++) {
          if (cells.get(column).value() instanceof Number value) {
            figures.add(
                new Figure(
                    table.name(), row, table.header().get(column), value, status, simulated));
          }
        }
      }
    }
    return figures;
  }
}
