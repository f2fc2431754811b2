package io.rollcast.engine.warning;

/** What is said of an import of loans, and of the history that it leaves. */
public enum ImportMessage implements Message {
  LEDGER_DIFFERS(
      Kind.LEDGER_DIFFERENCE,
      "The loans do not tie to the ledger in {month}: they owe {owed}, which is"
          + " {balance} {direction} than its {ledger}. Check that both cover the same loans on the"
          + " same day."),
  LEDGER_NOT_USED(
      Kind.NO_MONTHLY_RECORDS,
      "These files have no monthly records, so ledgerBalance was not used."),
  NO_MONTHLY_RECORDS(Kind.NO_MONTHLY_RECORDS, "The dataset has no monthly records yet."),
  MAPPING_REPLACED(
      Kind.MAPPING_CHANGED,
      "The mapping sent replaces the saved one, and lacks its {settings}{more}. If they"
          + " still apply, withdraw this import and send it again with the whole mapping. To"
          + " change one part, PATCH the dataset's mapping."),
  COLUMN_GONE(
      Kind.MAPPING_CHANGED,
      "The last tape gave {field} in its column {column}, and this one does not. If the"
          + " column was renamed, name it in the mapping as columns.{field}."),
  UNIT_CHANGED(
      Kind.MAPPING_CHANGED,
      "Column {column} was read as {unit}, and in the last tape as {earlier}. If either is"
          + " wrong, withdraw that import and send it with a mapping."),
  ROWS_REJECTED(Kind.ROWS_REJECTED, "Left out as bad: {rows}. See {url}."),
  OUT_OF_RANGE(
      Kind.VALUES_OUT_OF_RANGE, "{field} is out of range in {rows}, and was stored as unknown."),
  VALUES_LOST(
      Kind.VALUES_LOST,
      "A row replaces the whole of an earlier one, so these values are now unknown:"
          + " {fields}. To keep them, withdraw this import and send the correction with every"
          + " column."),
  RECOVERY_REPEATS(
      Kind.RECOVERIES_REPEAT,
      "recovery repeats from month to month for {loans}, such as {example}, and counts each"
          + " time. If the column is life to date, list it under the mapping's attributes, or"
          + " losses will be understated."),
  CHARGE_OFF_REPEATS(
      Kind.CHARGE_OFFS_LIFE_TO_DATE,
      "chargeOff or loss repeats from month to month for {loans}, such as {example}, so for"
          + " those it was read as life to date, and counts once."),
  STATUS_MOSTLY_UNKNOWN(
      Kind.STATUS_UNKNOWN, "Most records have no known status, so they give no transitions."),
  EARLIER_ROWS_STAND(
      Kind.EARLIER_ROWS_STAND,
      "These files restate most of {month}, but not {loans}, such as {example}, whose"
          + " earlier rows stay on the book. If the files replace that tape, withdraw its import."),
  EXITS_INFERRED(
      Kind.EXITS_INFERRED,
      "Loans left the tape, or came to owe nothing, with no exit reported: {groups}. Each"
          + " is marked exitInferred in its history. If that is wrong, set the mapping's"
          + " vanishedLoans."),
  HISTORY_HAS_INFERRED_EXITS(
      Kind.EXITS_INFERRED, "The dataset's history holds inferred exits: {history}."),
  EXITS_AS_MAPPED(
      Kind.EXITS_AS_MAPPED,
      "As the mapping's vanishedLoans says, the {loans} missing from {month} on left as"
          + " {exit}. Note that {doubts}."),
  LOANS_MISSING(
      Kind.LOANS_MISSING,
      "Missing from {groups}Is a file partial or missing? Then import the rest.{more}"),
  HISTORY_LACKS_EXITS(
      Kind.HISTORY_LACKS_EXITS,
      "The dataset has {loans} that left its tapes with no exit. If any paid off or"
          + " defaulted, its history lacks that; see its imports' warnings.{more}");

  private final Kind kind;
  private final String template;

  ImportMessage(Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String template() {
    return template;
  }
}
