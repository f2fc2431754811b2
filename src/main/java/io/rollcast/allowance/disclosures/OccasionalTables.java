package io.rollcast.allowance.disclosures;

import java.util.List;
import java.util.stream.Stream;

/** Lays out the disclosures that only some books have. */
final class OccasionalTables {
  private OccasionalTables() {}

  /** Those that have a row. */
  static List<Exhibit> of(Disclosures all) {
    return Stream.of(otherClasses(all), transfers(all), outside(all), accruedInterest(all))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private static Exhibit otherClasses(Disclosures all) {
    Exhibit.Builder table =
        Exhibit.of(
            "Other classes",
            "Class",
            "Loans",
            "Amortised cost",
            "Allowance",
            "Write-offs this year",
            "Recoveries this year",
            "30-89 days and accruing",
            "90 days late and accruing",
            "Non-accrual");
    all.otherClasses()
        .forEach(
            line ->
                table.row(
                    line.loanClass(),
                    line.loans(),
                    line.amortisedCost(),
                    line.allowance(),
                    line.writeOffs(),
                    line.recoveries(),
                    line.days30To89(),
                    line.days90OrMore(),
                    line.nonAccrual()));
    return table
        .note(
            "Loans that are not on homes for one to four families. They are in the forms' totals,"
                + " and on none of their lines by class.")
        .totalled();
  }

  private static Exhibit transfers(Disclosures all) {
    Exhibit.Builder table =
        Exhibit.of(
            DisclosureTables.TRANSFERS,
            "Direction",
            "Reason",
            "Loans",
            "Amortised cost",
            "Allowance",
            "Write-offs");
    all.transfers()
        .forEach(
            line ->
                table.row(
                    line.direction(),
                    line.reason(),
                    line.loans(),
                    line.amortisedCost(),
                    line.allowance(),
                    line.writeOffs()));
    return table
        .note(
            "Loans that went out of the allowance are as they stood at the opening. Their"
                + " charge-offs are in the roll-forward, and the rest of their allowance is"
                + " released through the provision.")
        .build();
  }

  private static Exhibit outside(Disclosures all) {
    Exhibit.Builder table =
        Exhibit.of(
            "Write-offs out of scope",
            "Reason",
            "Write-offs",
            "Recoveries",
            "Write-offs this year",
            "Recoveries this year");
    all.writeOffsOutside()
        .forEach(
            line ->
                table.row(
                    line.reason(),
                    line.writeOffs(),
                    line.recoveries(),
                    line.yearToDateWriteOffs(),
                    line.yearToDateRecoveries()));
    return table
        .note("On the tapes, and in no roll-forward or form: this allowance did not bear them.")
        .totalled();
  }

  private static Exhibit accruedInterest(Disclosures all) {
    Exhibit.Builder table = Exhibit.of("Accrued interest", "Pool", "In cost", "Excluded from cost");
    all.accruedInterest().forEach(line -> table.row(line.pool(), line.inCost(), line.excluded()));
    return table
        .note("As the tape reports it. What amortized cost excludes must be disclosed.")
        .totalled();
  }
}
