package io.rollcast.engine.warning;

/** What is said of how a file was read. */
public enum FileMessage implements Message {
  EXCEL_LAST_ROW(
      Kind.FILE_MAY_BE_CUT,
      "The file ends on line {line}, the last that Excel keeps. Check that no rows were lost."),
  NO_LAST_LINE_END(
      Kind.FILE_MAY_BE_CUT,
      "The last line ends in a digit with no line end. Check that the file was not cut short."),
  TOTALS_PASSED_OVER(
      Kind.PARTS_NOT_READ,
      "{count} row(s) of totals or notes were passed over, the first on line {line}."),
  EXTRA_COLUMNS(
      Kind.PARTS_NOT_READ,
      "The file has {count} column(s) after the {width} of the known layout. They were not"
          + " read."),
  DOCUMENT(Kind.PARTS_NOT_READ, "This looks like a document, and was not read."),
  SHEET_NOT_READ(Kind.PARTS_NOT_READ, "This sheet was not read."),
  NOT_UTF8(
      Kind.READING_ASSUMED,
      "The file is not UTF-8 and was read as windows-1252. If accents look wrong, save it"
          + " as UTF-8 or, for a tape, set the mapping's encoding."),
  DATES_ON_FIRSTS(
      Kind.READING_ASSUMED,
      "Column {column} was read {order}, which puts every date on the first of a month."),
  DATES_FROM_1904(
      Kind.READING_ASSUMED,
      "Column(s) {columns} hold dates as bare numbers, which were counted from 1904, as the"
          + " workbook's dates are. Numbers pasted from another workbook may be four years out."),
  MONTH_FORM(
      Kind.READING_ASSUMED,
      "Column {column} was read as {form}, which dates a row in {month}. If that is wrong,"
          + " set the mapping's dateOrder."),
  MONTH_NOT_USED(
      Kind.READING_ASSUMED,
      "The tape has its own month column, so the month given, {month}, was not used."),
  READ_AS_DAYS(Kind.READING_ASSUMED, "Column {column} {evidence} and was read as days past due."),
  DATED_FROM_TITLE(Kind.TAPE_DATED, "The rows are dated {month}, from {text} in {source}."),
  NUMBERS_FROM_1904(
      Kind.VALUES_IN_DOUBT,
      "The workbook counts dates from 1904, and column(s) {columns} hold numbers with no"
          + " date format. If those are dates, give them one, or they may be read four years"
          + " early."),
  NO_TIME_ZONE(
      Kind.VALUES_IN_DOUBT,
      "Column {column} holds instants with no time zone, whose days were taken in UTC."
          + " Where it was written they may be a day, and so a month, apart; write it as dates to"
          + " be sure."),
  SHORT_FLOATS(
      Kind.VALUES_IN_DOUBT,
      "Column {column} is stored as 32-bit floats, which keep about 7 digits, so its larger"
          + " values may be out by cents or more."),
  UNCALCULATED_FORMULAS(
      Kind.VALUES_IN_DOUBT,
      "{count} cell(s), the first {cell}, hold formulas that were never calculated, and"
          + " read as {text} Open the workbook in a spreadsheet program, recalculate it and save"
          + " it."),
  LOSS_DIFFERS_FROM_PARTS(
      Kind.AGENCY_LOSSES_IN_DOUBT,
      "{count} actual loss(es) differ by more than a dollar from the sum of their parts."
          + " The reported figure is used."),
  LOSS_SIGNS(
      Kind.AGENCY_LOSSES_IN_DOUBT,
      "{count} disposal(s) have amounts whose signs are not those of the file's release,"
          + " and no actual loss that settles them. Check their losses, or send the file as"
          + " Freddie Mac published it."),
  KEPT_AS_TEXT(
      Kind.COLUMNS_GUESSED,
      "Column {column} is kept as text, since {count} value(s) such as {value} are not"
          + " numbers. If they mean missing, list them in the mapping's missing."),
  TEXT_CUT(Kind.COLUMNS_GUESSED, "{count} value(s) of {column} were cut to {length} characters."),
  NOT_THE_FIELD(
      Kind.COLUMNS_GUESSED,
      "Column {column} does not hold what {field} does, and is kept as an attribute."),
  ONE_OF_TWO_COLUMNS(
      Kind.COLUMNS_GUESSED,
      "Column {column} is read as {field}, and {other} is kept as an attribute."),
  LOOSE_NAME(
      Kind.COLUMNS_GUESSED,
      "Column {column} is read as {field}, for want of a closer name. If that is wrong,"
          + " list it in the mapping's attributes."),
  FIELD_NEEDS_MONTH(
      Kind.COLUMNS_GUESSED,
      "Column {column} is kept as an attribute, since {field} needs a month."),
  MAPPED_COLUMN_ABSENT(
      Kind.COLUMNS_GUESSED, "The mapping names a column {column} that no file in this import has."),
  EXIT_COLUMN_UNUSED(
      Kind.EXIT_COLUMN_UNUSED,
      "The tape has no exit column, and {column} is only an attribute. If it marks exits,"
          + " name it in the mapping as columns.exit, columns.prepaidFlag or columns.defaultFlag."),
  RECOVERY_COLUMN_UNUSED(
      Kind.RECOVERIES_UNUSED,
      "Column {column} is only an attribute, so losses are before recoveries. To net them,"
          + " send each month's as recovery."),
  MONTHS_A_QUARTER_APART(
      Kind.TAPE_MAY_BE_QUARTERLY,
      "The months lie whole quarters apart, so no two are adjacent. If the data is"
          + " quarterly, set the mapping's step to quarter."),
  DATED_BEFORE_MONTH_END(
      Kind.PAST_DUE_UNDERSTATED,
      "The tape is dated before its month's end, and months behind are counted to that day."
          + " Unpaid at the month's end, {rows} with a balance of {exposure} would be a month"
          + " further behind."),
  STATUS_SPANS_MONTHS(
      Kind.PAST_DUE_UNDERSTATED,
      "{word} spans several months. {rows} with a balance of {exposure} took the least,"
          + " which may understate losses. Send the days past due, or set statusCodes."),
  OWES_AFTER_EXIT(
      Kind.BALANCES_ADJUSTED,
      "{rows} with a balance of {exposure} stayed on the book despite a date in"
          + " {column}{reason}"),
  IN_CREDIT(
      Kind.BALANCES_ADJUSTED,
      "Column {column} is in credit in {rows}, by {exposure} in all. An overpaid loan is"
          + " taken to owe nothing."),
  FRACTIONS_AMONG_PERCENT(
      Kind.VALUES_OUT_OF_RANGE,
      "Column {column} is in percent, but {rows} value(s) look like fractions and are {outcome}");

  private final Kind kind;
  private final String template;

  FileMessage(Kind kind, String template) {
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
