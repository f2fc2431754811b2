package io.rollcast.reserves.disclosures;

import io.rollcast.warnings.Book;
import io.rollcast.warnings.Ranked;
import io.rollcast.warnings.RankedWarning;
import io.rollcast.warnings.Ranker;
import io.rollcast.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    List<String> warnings,
    @Nullable UUID openingReserve,
    String openingAsOf,
    List<Movement> rollForward,
    Movement unfunded,
    List<VintageLine> vintages,
    List<VintageLine> writeOffsByVintage,
    List<AgeingLine> ageing,
    List<NonAccrualLine> nonAccrual,
    List<CollateralLine> collateralDependent,
    TieOut tieOut,
    List<Form> forms)
    implements Tabular, Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    double balance = tieOut.reportedBalance().add(tieOut.derivedBalance()).doubleValue();
    return Ranker.of(warnings, Book.of(null, balance, asOf));
  }

  /** opening - writeOffs + recoveries + provision = closing. */
  @Schema(name = "AllowanceMovement")
  public record Movement(
      String pool,
      @Nullable BigDecimal opening,
      BigDecimal writeOffs,
      BigDecimal recoveries,
      @Nullable BigDecimal provision,
      BigDecimal closing) {}

  /** One row of a table by vintage. */
  public record VintageLine(
      String pool,
      @Nullable String performance,
      Map<String, BigDecimal> byVintage,
      BigDecimal total) {}

  /** A pool's amortised cost, by how late its loans are. */
  public record AgeingLine(
      String pool,
      BigDecimal current,
      BigDecimal days30To59,
      BigDecimal days60To89,
      BigDecimal days90OrMore,
      BigDecimal unknown,
      BigDecimal total) {}

  /** A pool's loans on which no interest is booked, at amortised cost. */
  public record NonAccrualLine(
      String pool,
      @Nullable BigDecimal opening,
      long loans,
      BigDecimal amortisedCost,
      BigDecimal withNoAllowance,
      BigDecimal allowance,
      BigDecimal lateAndAccruing) {}

  /** A collateral pool's loans of one lien. */
  public record CollateralLine(
      String pool,
      String lien,
      long loans,
      BigDecimal amortisedCost,
      BigDecimal collateralValue,
      BigDecimal seniorBalance,
      BigDecimal allowance) {}

  /** reportedBalance + derivedBalance + costLessBalance = amortisedCost. */
  @Schema(name = "LedgerTieOut")
  public record TieOut(
      @Nullable BigDecimal ledgerBalance,
      @Nullable BigDecimal difference,
      BigDecimal reportedBalance,
      BigDecimal derivedBalance,
      BigDecimal costLessBalance,
      BigDecimal amortisedCost) {}

  /** A regulator's form. */
  @Schema(name = "RegulatoryForm")
  public record Form(String name, String edition, String unit, List<FormLine> lines) {}

  /** One figure of a form. */
  public record FormLine(
      @Nullable String item,
      String code,
      String caption,
      @Nullable BigDecimal amount,
      @Nullable Long filed) {}

  private record Figure(
      String table, String row, String column, Object value, String status, boolean simulated) {}

  /** Every figure of every table, one to a row. */
  @Override
  public List<?> table() {
    List<Figure> figures = new ArrayList<>();
    for (Table table : DisclosureTables.of(this)) {
      for (List<Table.Cell> cells : table.rows()) {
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
