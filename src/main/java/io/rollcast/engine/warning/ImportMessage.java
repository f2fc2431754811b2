package io.rollcast.engine.warning;

/** What is said of an import of loans, and of the history that it leaves. */
public final class ImportMessage {
  public static final Message.Five LEDGER_DIFFERS =
      new Message.Five(
          Kind.LEDGER_DIFFERENCE,
          "The loans do not tie to the ledger in {month}: they owe {owed}, which is {balance}"
              + " {direction} than its {ledger}. Check that both cover the same loans on the same"
              + " day.");
  public static final Message.Plain LEDGER_NOT_USED =
      new Message.Plain(
          Kind.NO_MONTHLY_RECORDS,
          "These files have no monthly records, so ledgerBalance was not used.");
  public static final Message.Plain NO_MONTHLY_RECORDS =
      new Message.Plain(Kind.NO_MONTHLY_RECORDS, "The dataset has no monthly records yet.");
  public static final Message.Two MAPPING_REPLACED =
      new Message.Two(
          Kind.MAPPING_CHANGED,
          "The mapping sent replaces the saved one, and lacks its {settings}{more}. If they"
              + " still apply, withdraw this import and send it again with the whole mapping. To"
              + " change one part, PATCH the dataset's mapping.");
  public static final Message.Three COLUMN_GONE =
      new Message.Three(
          Kind.MAPPING_CHANGED,
          "The last tape gave {field} in its column {column}, and this one does not. If the"
              + " column was renamed, name it in the mapping as columns.{field}.");
  public static final Message.Three UNIT_CHANGED =
      new Message.Three(
          Kind.MAPPING_CHANGED,
          "Column {column} was read as {unit}, and in the last tape as {earlier}. If either is"
              + " wrong, withdraw that import and send it with a mapping.");
  public static final Message.Two ROWS_REJECTED =
      new Message.Two(Kind.ROWS_REJECTED, "Left out as bad: {rows}. See {url}.");
  public static final Message.Two OUT_OF_RANGE =
      new Message.Two(
          Kind.VALUES_OUT_OF_RANGE,
          "{field} is out of range in {rows}, and was stored as unknown.");
  public static final Message.One VALUES_LOST =
      new Message.One(
          Kind.VALUES_LOST,
          "A row replaces the whole of an earlier one, so these values are now unknown:"
              + " {fields}. To keep them, withdraw this import and send the correction with every"
              + " column.");
  public static final Message.Two RECOVERY_REPEATS =
      new Message.Two(
          Kind.RECOVERIES_REPEAT,
          "recovery repeats from month to month for {loans}, such as {example}, and counts each"
              + " time. If the column is life to date, map it as cumulativeRecovery, or"
              + " losses will be understated.");
  public static final Message.Two CHARGE_OFF_REPEATS =
      new Message.Two(
          Kind.CHARGE_OFFS_LIFE_TO_DATE,
          "chargeOff or loss repeats from month to month for {loans}, such as {example}, so for"
              + " those it was read as life to date, and counts once.");
  public static final Message.Two YEAR_STARTS =
      new Message.Two(
          Kind.YEAR_START_INFERRED,
          "Year-to-date charge-offs and recoveries are taken to start again each {month},"
              + " {ground}.");
  public static final Message.One LATE_LOANS_DID_NOT_DEFAULT =
      new Message.One(
          Kind.LATE_PAYOFFS_INFERRED,
          "These tapes keep their charged-off loans, so those that left far behind with no"
              + " charge-off are not taken as defaults: {loans}.");
  public static final Message.Plain STATUS_MOSTLY_UNKNOWN =
      new Message.Plain(
          Kind.STATUS_UNKNOWN, "Most records have no known status, so they give no transitions.");
  public static final Message.Three EARLIER_ROWS_STAND =
      new Message.Three(
          Kind.EARLIER_ROWS_STAND,
          "These files restate most of {month}, but not {loans}, such as {example}, whose earlier"
              + " rows stay on the book. If the files replace that tape, send them again with"
              + " replace=true.");
  public static final Message.Two MONTHS_REPLACED =
      new Message.Two(
          Kind.MONTHS_REPLACED,
          "These tapes take the place of those sent before for {months}. That takes out the rows of"
              + " {dropped}.");
  public static final Message.One EXITS_INFERRED =
      new Message.One(
          Kind.EXITS_INFERRED,
          "Loans left the tape, or came to owe nothing, with no exit reported: {groups}. Each"
              + " is marked exitInferred in its history. If that is wrong, set the mapping's"
              + " vanishedLoans.");
  public static final Message.One HISTORY_HAS_INFERRED_EXITS =
      new Message.One(
          Kind.EXITS_INFERRED, "The dataset's history holds inferred exits: {history}.");
  public static final Message.Four EXITS_AS_MAPPED =
      new Message.Four(
          Kind.EXITS_AS_MAPPED,
          "As the mapping's vanishedLoans says, the {loans} missing from {month} on left as"
              + " {exit}. Note that {doubts}.");
  public static final Message.Two LOANS_MISSING =
      new Message.Two(
          Kind.LOANS_MISSING,
          "Missing from {groups}Is a file partial or missing? Then import the rest.{more}");
  public static final Message.Two HISTORY_LACKS_EXITS =
      new Message.Two(
          Kind.HISTORY_LACKS_EXITS,
          "The dataset has {loans} that left its tapes with no exit. If any paid off or"
              + " defaulted, its history lacks that; see its imports' warnings.{more}");

  private ImportMessage() {}
}
