package io.rollcast.allowance.disclosures;

import io.rollcast.allowance.disclosures.Exhibit.Total;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.RegulatoryForms.RegulatoryForm;
import io.rollcast.engine.disclosure.StatementNotes.AllowanceMovement;
import io.rollcast.engine.disclosure.StatementNotes.LedgerTieOut;
import io.rollcast.engine.disclosure.StatementNotes.VintageLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.util.StringUtils;

/** Lays out the disclosures as tables. */
public final class DisclosureTables {
  public static final String ROLL_FORWARD = "Roll-forward";

  public static final String TIE_OUT = "Ledger tie-out";

  /** Programs read the CSVs by the names on the left. */
  private static final Map<String, String> PRINTED =
      Map.of(
          "Write-offs", "Charge-offs",
          "Write-offs by vintage", "Charge-offs by vintage",
          "Non-accrual", "Nonaccrual",
          "Amortised cost", "Amortized cost",
          "90 days late and accruing", "90 days past due and accruing");

  private DisclosureTables() {}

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
                            + " or on nonaccrual.")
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
    return tables;
  }

  private static Exhibit.Builder movements(String name, List<AllowanceMovement> lines) {
    Exhibit.Builder table =
        Exhibit.of(name, "Pool", "Opening", "Write-offs", "Recoveries", "Provision", "Closing");
    lines.forEach(
        line ->
            table.row(
                line.pool(),
                line.opening(),
                line.writeOffs(),
                line.recoveries(),
                Exhibit.Cell.of(line.provision()).by("F#-B#+C#-D#"),
                line.closing()));
    return table;
  }

  private static Exhibit.Builder byVintage(String name, List<VintageLine> lines) {
    List<String> header =
        new ArrayList<>(
            lines.get(0).performance() == null ? List.of("Pool") : List.of("Pool", "Performance"));
    String first = Exhibit.letter(header.size());
    lines.get(0).byVintage().keySet().forEach(column -> header.add(StringUtils.capitalize(column)));
    String sum = "SUM(" + first + "#:" + Exhibit.letter(header.size() - 1) + "#)";
    header.add("Total");
    Exhibit.Builder table = new Exhibit.Builder(name, header);
    for (VintageLine line : lines) {
      List<Object> cells = new ArrayList<>(List.of(line.pool()));
      Optional.ofNullable(line.performance()).ifPresent(cells::add);
      cells.addAll(line.byVintage().values());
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
    if (tie.ledgerBalance() == null) {
      table
          .row("Balances reported on the tape", tie.reportedBalance())
          .note("No ledger balance was given, so the tape is not tied to the ledger.");
    } else {
      table
          .row("Ledger balance", tie.ledgerBalance())
          .row("Reported on the tape, less the ledger", tie.difference());
    }
    return table
        .row("Balances derived, where none was reported", tie.derivedBalance())
        .row("Amortized cost less balance", tie.costLessBalance())
        .note("The total is the amortized cost of every loan on the book.")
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
    return table
        .note(
            "This book's part only, as loans on homes for one to four families. Losses and"
                + " provisions are for the calendar year to date.")
        .note("Checked against: " + form.edition() + ".")
        .build();
  }
}
