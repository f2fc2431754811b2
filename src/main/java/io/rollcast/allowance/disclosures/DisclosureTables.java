package io.rollcast.allowance.disclosures;

import io.rollcast.allowance.disclosures.Exhibit.Total;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.RegulatoryForms.RegulatoryForm;
import io.rollcast.engine.disclosure.StatementNotes.AllowanceMovement;
import io.rollcast.engine.disclosure.StatementNotes.LedgerTieOut;
import io.rollcast.engine.disclosure.StatementNotes.VintageLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.util.StringUtils;

/** Lays out the disclosures as tables. */
public final class DisclosureTables {
  public static final String ROLL_FORWARD = "Roll-forward";

  public static final String TRANSFERS = "Transfers";
  public static final String TIE_OUT = "Ledger tie-out";

  /** Programs read the CSVs by the names on the left. */
  private static final Map<String, String> PRINTED =
      Map.of(
          "Write-offs",
          "Charge-offs",
          "Write-offs by vintage",
          "Charge-offs by vintage",
          "Write-offs out of scope",
          "Charge-offs out of scope",
          "Write-offs this year",
          "Charge-offs this year",
          "Non-accrual",
          "Nonaccrual",
          "Amortised cost",
          "Amortized cost",
          "90 days late and accruing",
          "90 days past due and accruing");

  /** Newer than release 0.2.0, and shown only where they have an amount. */
  private static final Set<String> LATER = Set.of("Purchased", "Converted");

  private DisclosureTables() {}

  /** Its values as a CSV file has them, where no released column ever moves. */
  public static Exhibit stored(Exhibit table) {
    List<Integer> order =
        IntStream.range(0, table.header().size())
            .boxed()
            .sorted(Comparator.comparing(column -> LATER.contains(table.header().get(column))))
            .toList();
    return new Exhibit(
        table.name(),
        order.stream().map(table.header()::get).toList(),
        table.rows().stream().map(row -> order.stream().map(row::get).toList()).toList(),
        table.totalled(),
        table.notes(),
        List.of());
  }

  /** With the name and headings that a person reads, on a page or a sheet. */
  public static Exhibit printed(Exhibit table) {
    return new Exhibit(
        PRINTED.getOrDefault(table.name(), table.name()),
        table.header().stream().map(heading -> PRINTED.getOrDefault(heading, heading)).toList(),
        table.rows(),
        table.totalled(),
        table.notes(),
        table.ties());
  }

  public static List<Exhibit> of(Disclosures all) {
    List<Exhibit> tables =
        new ArrayList<>(
            List.of(
                movements(ROLL_FORWARD, all.rollForward())
                    .note(
                        "From "
                            + Words.month(all.openingAsOf())
                            + " to "
                            + Words.month(all.asOf())
                            + ". The provision is what balances, so it includes allowance that"
                            + " moved with loans between pools.")
                    .mustEqual("Closing", Total.ALLOWANCE)
                    .totalled(),
                movements("Unfunded roll-forward", List.of(all.unfunded()))
                    .note("A liability, and no part of the allowance.")
                    .build(),
                byVintage("Cost by vintage", all.vintages())
                    .note(
                        "Amortized cost by year of origination. Nonperforming is 90 days past due,"
                            + " on nonaccrual, or in foreclosure.")
                    .mustEqual("Total", Total.COST)
                    .totalled(),
                byVintage("Write-offs by vintage", all.writeOffsByVintage())
                    .note("Gross, for the calendar year to date.")
                    .totalled(),
                pastDue(all),
                nonAccrual(all),
                collateral(all),
                tieOut(all.tieOut())));
    all.forms().forEach(form -> tables.add(form(form)));
    tables.addAll(OccasionalTables.of(all));
    return tables;
  }

  private static Exhibit.Builder movements(String name, List<AllowanceMovement> lines) {
    boolean bought = lines.stream().anyMatch(line -> line.purchased().signum() != 0);
    List<String> header = new ArrayList<>(List.of("Pool", "Opening", "Write-offs", "Recoveries"));
    header.addAll(
        bought ? List.of("Purchased", "Provision", "Closing") : List.of("Provision", "Closing"));
    Exhibit.Builder table = new Exhibit.Builder(name, header);
    for (AllowanceMovement line : lines) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  line.pool(),
                  Exhibit.Cell.of(line.opening()),
                  line.writeOffs(),
                  line.recoveries()));
      if (bought) {
        cells.add(line.purchased());
      }
      cells.add(Exhibit.Cell.of(line.provision()).by(bought ? "G#-B#+C#-D#-E#" : "F#-B#+C#-D#"));
      cells.add(line.closing());
      table.add(cells);
    }
    return table;
  }

  private static Exhibit.Builder byVintage(String name, List<VintageLine> lines) {
    List<String> columns =
        lines.get(0).byVintage().keySet().stream()
            .filter(
                column ->
                    !LATER.contains(StringUtils.capitalize(column))
                        || lines.stream()
                            .anyMatch(
                                line ->
                                    line.byVintage().getOrDefault(column, BigDecimal.ZERO).signum()
                                        != 0))
            .toList();
    List<String> header =
        new ArrayList<>(
            lines.get(0).performance() == null ? List.of("Pool") : List.of("Pool", "Performance"));
    String first = Exhibit.letter(header.size());
    columns.forEach(column -> header.add(StringUtils.capitalize(column)));
    String sum = "SUM(" + first + "#:" + Exhibit.letter(header.size() - 1) + "#)";
    header.add("Total");
    Exhibit.Builder table = new Exhibit.Builder(name, header);
    for (VintageLine line : lines) {
      List<Object> cells = new ArrayList<>(List.of(line.pool()));
      Optional.ofNullable(line.performance()).ifPresent(cells::add);
      columns.forEach(column -> cells.add(Exhibit.Cell.of(line.byVintage().get(column))));
      cells.add(Exhibit.Cell.of(line.total()).by(sum));
      table.add(cells);
    }
    return table;
  }

  private static Exhibit pastDue(Disclosures all) {
    Exhibit.Builder table =
        Exhibit.of(
            "Past due",
            "Pool",
            "Current",
            "30-59 days",
            "60-89 days",
            "90 days or more",
            "Unknown",
            "Total");
    all.ageing()
        .forEach(
            line ->
                table.row(
                    line.pool(),
                    line.current(),
                    line.days30To59(),
                    line.days60To89(),
                    line.days90OrMore(),
                    line.unknown(),
                    Exhibit.Cell.of(line.total()).by("SUM(B#:F#)")));
    return table.note("At amortized cost.").mustEqual("Total", Total.COST).totalled();
  }

  private static Exhibit nonAccrual(Disclosures all) {
    Exhibit.Builder table =
        Exhibit.of(
            "Non-accrual",
            "Pool",
            "At opening",
            "Loans",
            "Amortised cost",
            "With no allowance",
            "Allowance",
            "90 days late and accruing");
    all.nonAccrual()
        .forEach(
            line ->
                table.row(
                    line.pool(),
                    line.opening(),
                    line.loans(),
                    line.amortisedCost(),
                    line.withNoAllowance(),
                    line.allowance(),
                    line.lateAndAccruing()));
    return table
        .note("Interest recognized on these loans is not on a tape; take it from the ledger.")
        .totalled();
  }

  private static Exhibit collateral(Disclosures all) {
    Exhibit.Builder table =
        Exhibit.of(
            "Collateral-dependent",
            "Pool",
            "Lien",
            "Loans",
            "Amortised cost",
            "Collateral value",
            "Senior liens",
            "Allowance");
    all.collateralDependent()
        .forEach(
            line ->
                table.row(
                    line.pool(),
                    line.lien(),
                    line.loans(),
                    line.amortisedCost(),
                    line.collateralValue(),
                    line.seniorBalance(),
                    line.allowance()));
    return table
        .note(
            all.collateralDependent().isEmpty()
                ? "No loan is measured by its collateral."
                : "Values are before costs to sell.")
        .totalled();
  }

  private static Exhibit tieOut(LedgerTieOut tie) {
    Exhibit.Builder table = Exhibit.of(TIE_OUT, "Item", "Amount");
    BigDecimal ledger = tie.ledgerBalance();
    BigDecimal difference = tie.difference();
    if (ledger == null || difference == null) {
      table
          .row("Balances reported on the tape", tie.reportedBalance())
          .note("No ledger balance was given, so the tape is not tied to the ledger.");
    } else {
      table.row("Ledger balance", ledger).row("Reported on the tape, less the ledger", difference);
      BigDecimal beyond = tie.reportedBalance().subtract(ledger).subtract(difference);
      if (beyond.signum() != 0) {
        table.row("Out of scope, and taken not to be in that ledger balance", beyond);
      }
    }
    table.row("Balances derived, where none was reported", tie.derivedBalance());
    tie.leftOff().forEach(line -> table.row("Less: " + line.reason(), line.balance().negate()));
    return table
        .row("Amortized cost less balance", tie.costLessBalance())
        .note("The total is the amortized cost of your share of the loans held for investment.")
        .sets("Amount", Total.COST)
        .totalled();
  }

  private static Exhibit form(RegulatoryForm form) {
    Exhibit.Builder table =
        Exhibit.of(form.name(), "Line", "Code", "Amount", "Filed, in " + form.unit());
    form.lines()
        .forEach(
            line ->
                table.row(
                    line.item() == null ? line.caption() : line.item() + ". " + line.caption(),
                    line.code(),
                    line.amount(),
                    line.filed()));
    table.note("This book's part only. Losses and provisions are for the calendar year to date.");
    form.notes().forEach(table::note);
    return table.note("Checked against: " + form.edition() + ".").build();
  }
}
