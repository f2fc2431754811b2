package io.rollcast.reserves.disclosures;

import io.rollcast.reserves.ReservePoint;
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
    @Schema(description = ReservePoint.STATUS) String status,
    @Schema(description = ReservePoint.SIMULATED) boolean simulated,
    List<String> warnings,
    @Schema(description = "The run that the roll-forward opens with; null if there is none")
        @Nullable UUID openingReserve,
    @Schema(description = "The roll-forward covers the months after this") String openingAsOf,
    @Schema(description = "The allowance by pool (ASC 326-20-50-13)") List<Movement> rollForward,
    @Schema(
            description =
                "The same for the liability for undrawn credit, which is no part of the allowance")
        Movement unfunded,
    @Schema(
            description =
                "Amortised cost by pool, performance and year of origination (ASC 326-20-50-6)")
        List<VintageLine> vintages,
    @Schema(
            description =
                "Gross write-offs in the calendar year to date, by pool and year of origination")
        List<VintageLine> writeOffsByVintage,
    @Schema(description = "Amortised cost by pool and days past due (ASC 326-20-50-14)")
        List<AgeingLine> ageing,
    @Schema(description = "ASC 326-20-50-16") List<NonAccrualLine> nonAccrual,
    @Schema(description = "The pools measured by their collateral (ASC 326-20-50-20)")
        List<CollateralLine> collateralDependent,
    @Schema(description = "From the ledger to the amortised cost in these tables") TieOut tieOut,
    @Schema(description = "This book's part of each form") List<Form> forms)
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
      @Schema(description = "Null, as is provision, with no opening run")
          @Nullable BigDecimal opening,
      BigDecimal writeOffs,
      BigDecimal recoveries,
      @Schema(
              description =
                  "What balances; it includes allowance that moved with loans between pools")
          @Nullable BigDecimal provision,
      BigDecimal closing) {}

  /** One row of a table by vintage. */
  public record VintageLine(
      String pool,
      @Schema(
              description =
                  "performing, or non-performing: 90 days late or on non-accrual. Null for"
                      + " write-offs")
          @Nullable String performance,
      @Schema(description = "The last five years, then prior, revolving and unknown")
          Map<String, BigDecimal> byVintage,
      BigDecimal total) {}

  /** A pool's amortised cost, by how late its loans are. */
  public record AgeingLine(
      String pool,
      BigDecimal current,
      BigDecimal days30To59,
      BigDecimal days60To89,
      BigDecimal days90OrMore,
      @Schema(description = "With no known status") BigDecimal unknown,
      BigDecimal total) {}

  /** A pool's loans on which no interest is booked, at amortised cost. */
  public record NonAccrualLine(
      String pool,
      @Schema(description = "At the opening run; null with none") @Nullable BigDecimal opening,
      long loans,
      BigDecimal amortisedCost,
      @Schema(description = "The part with no allowance") BigDecimal withNoAllowance,
      BigDecimal allowance,
      @Schema(description = "90 days or more past due, and not on non-accrual")
          BigDecimal lateAndAccruing) {}

  /** A collateral pool's loans of one lien. */
  public record CollateralLine(
      String pool,
      String lien,
      long loans,
      BigDecimal amortisedCost,
      @Schema(description = "Before costs to sell") BigDecimal collateralValue,
      @Schema(description = "Owed on earlier liens, where known") BigDecimal seniorBalance,
      BigDecimal allowance) {}

  /** reportedBalance + derivedBalance + costLessBalance = amortisedCost. */
  @Schema(name = "LedgerTieOut")
  public record TieOut(
      @Schema(description = "As given with the run") @Nullable BigDecimal ledgerBalance,
      @Schema(description = "reportedBalance less ledgerBalance") @Nullable BigDecimal difference,
      BigDecimal reportedBalance,
      @Schema(description = "For balances that are masked or blank, or come from an earlier month")
          BigDecimal derivedBalance,
      @Schema(
              description =
                  "Premiums, discounts, write-downs, and accrued interest if that was asked for")
          BigDecimal costLessBalance,
      @Schema(description = "Of every loan on the book, measured or not")
          BigDecimal amortisedCost) {}

  /** A regulator's form. */
  @Schema(name = "RegulatoryForm")
  public record Form(
      String name,
      @Schema(description = "What the lines were checked against") String edition,
      @Schema(description = "Of filed") String unit,
      List<FormLine> lines) {}

  /** One figure of a form. */
  public record FormLine(
      @Schema(description = "Schedule, item and column; null where the form goes by its codes")
          @Nullable String item,
      @Schema(description = "The MDRM code, or NCUA's account") String code,
      String caption,
      @Schema(description = "Null where it needs a run for last December, and there is none")
          @Nullable BigDecimal amount,
      @Schema(description = "In the form's unit, rounded so that the form adds up")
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
