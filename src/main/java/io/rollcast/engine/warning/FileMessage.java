package io.rollcast.engine.warning;

/** What is said of how a file was read. */
public final class FileMessage {
  public static final Message.One EXCEL_LAST_ROW =
      new Message.One(
          Kind.FILE_MAY_BE_CUT,
          "The file ends on line {line}, the last that Excel keeps. Check that no rows were lost.");
  public static final Message.Plain NO_LAST_LINE_END =
      new Message.Plain(
          Kind.FILE_MAY_BE_CUT,
          "The last line ends in a digit with no line end. Check that the file was not cut short.");
  public static final Message.Two TOTALS_PASSED_OVER =
      new Message.Two(
          Kind.PARTS_NOT_READ,
          "{count} row(s) of totals or notes were passed over, the first on line {line}.");
  public static final Message.Two EXTRA_COLUMNS =
      new Message.Two(
          Kind.PARTS_NOT_READ,
          "The file has {count} column(s) after the {width} of the known layout. They were not"
              + " read.");
  public static final Message.Plain DOCUMENT =
      new Message.Plain(Kind.PARTS_NOT_READ, "This looks like a document, and was not read.");
  public static final Message.Plain SHEET_NOT_READ =
      new Message.Plain(Kind.PARTS_NOT_READ, "This sheet was not read.");
  public static final Message.Plain NOT_UTF8 =
      new Message.Plain(
          Kind.READING_ASSUMED,
          "The file is not UTF-8 and was read as windows-1252. If accents look wrong, save it"
              + " as UTF-8 or, for a tape, set the mapping's encoding.");
  public static final Message.Two STRAY_QUOTES =
      new Message.Two(
          Kind.READING_ASSUMED,
          "{count} line(s), the first being line {line}, open a quotation that would take in whole"
              + " rows below. The quotation mark was read as text, and each line as a row.");
  public static final Message.Two STACKED_HEADER =
      new Message.Two(
          Kind.READING_ASSUMED, "The headings on lines {first} to {last} were read as one header.");
  public static final Message.Two MERGED_CELLS =
      new Message.Two(
          Kind.READING_ASSUMED,
          "Column(s) {columns} have cells merged over several rows, the first at {cell}. Each of"
              + " those rows was given the value.");
  public static final Message.Two MERGED_AMOUNTS =
      new Message.Two(
          Kind.VALUES_IN_DOUBT,
          "Column(s) {columns} have numbers merged over several rows, the first at {cell}. Each of"
              + " those rows was given the whole number. If it is an amount that they share, it is"
              + " counted more than once; give each row its own part.");
  public static final Message.Two DATES_ON_FIRSTS =
      new Message.Two(
          Kind.READING_ASSUMED,
          "Column {column} was read {order}, which puts every date on the first of a month.");
  public static final Message.One DATES_FROM_1904 =
      new Message.One(
          Kind.READING_ASSUMED,
          "Column(s) {columns} hold dates as bare numbers, which were counted from 1904, as the"
              + " workbook's dates are. Numbers pasted from another workbook may be four years"
              + " out.");
  public static final Message.Three MONTH_FORM =
      new Message.Three(
          Kind.READING_ASSUMED,
          "Column {column} was read as {form}, which dates a row in {month}. If that is wrong,"
              + " set the mapping's dateOrder.");
  public static final Message.One MONTH_NOT_USED =
      new Message.One(
          Kind.READING_ASSUMED,
          "The tape has its own month column, so the month given, {month}, was not used.");
  public static final Message.Two READ_AS_DAYS =
      new Message.Two(
          Kind.READING_ASSUMED, "Column {column} {evidence} and was read as days past due.");
  public static final Message.Three DATED_FROM_TITLE =
      new Message.Three(Kind.TAPE_DATED, "The rows are dated {month}, from {text} in {source}.");
  public static final Message.One NUMBERS_FROM_1904 =
      new Message.One(
          Kind.VALUES_IN_DOUBT,
          "The workbook counts dates from 1904, and column(s) {columns} hold numbers with no"
              + " date format. If those are dates, give them one, or they may be read four years"
              + " early.");
  public static final Message.One NO_TIME_ZONE =
      new Message.One(
          Kind.VALUES_IN_DOUBT,
          "Column {column} holds instants with no time zone, whose days were taken in UTC. Where it"
              + " was written they may be a day, and so a month, apart; write it as dates to be"
              + " sure.");
  public static final Message.One SHORT_FLOATS =
      new Message.One(
          Kind.VALUES_IN_DOUBT,
          "Column {column} is stored as 32-bit floats, which keep about 7 digits, so its larger"
              + " values may be out by cents or more.");
  public static final Message.Three UNCALCULATED_FORMULAS =
      new Message.Three(
          Kind.VALUES_IN_DOUBT,
          "{count} cell(s), the first {cell}, hold formulas that were never calculated, and read as"
              + " {text} Open the workbook in a spreadsheet program, recalculate it and save it.");
  public static final Message.One LOSS_DIFFERS_FROM_PARTS =
      new Message.One(
          Kind.AGENCY_LOSSES_IN_DOUBT,
          "{count} actual loss(es) differ by more than a dollar from the sum of their parts."
              + " The reported figure is used.");
  public static final Message.One LOSS_SIGNS =
      new Message.One(
          Kind.AGENCY_LOSSES_IN_DOUBT,
          "{count} disposal(s) have amounts whose signs are not those of the file's release,"
              + " and no actual loss that settles them. Check their losses, or send the file as"
              + " Freddie Mac published it.");
  public static final Message.Three KEPT_AS_TEXT =
      new Message.Three(
          Kind.COLUMNS_GUESSED,
          "Column {column} is kept as text, since {count} value(s) such as {value} are not"
              + " numbers. If they mean missing, list them in the mapping's missing.");
  public static final Message.Three TEXT_CUT =
      new Message.Three(
          Kind.COLUMNS_GUESSED, "{count} value(s) of {column} were cut to {length} characters.");
  public static final Message.Two NOT_THE_FIELD =
      new Message.Two(
          Kind.COLUMNS_GUESSED,
          "Column {column} does not hold what {field} does, and is kept as an attribute.");
  public static final Message.One NOT_THE_COST =
      new Message.One(
          Kind.COLUMNS_GUESSED,
          "Column {column} is too far from the balances to be the amortised cost, and is kept as an"
              + " attribute. If it is the cost, name it in the mapping as columns.amortisedCost.");
  public static final Message.Three FREQUENCY_NOT_KNOWN =
      new Message.Three(
          Kind.READING_ASSUMED,
          "Column {column} gives no known frequency in {rows}, such as {value}. Those loans are"
              + " taken to be monthly, unless their payments show otherwise.");
  public static final Message.Three TERM_UNIT_INFERRED =
      new Message.Three(
          Kind.READING_ASSUMED,
          "Column {column} was read as {unit} in {rows}, where the loan's dates or payment show"
              + " that it is not months.");
  public static final Message.Two TERM_WITHOUT_UNIT =
      new Message.Two(
          Kind.READING_ASSUMED,
          "Column {column} has no known unit beside it in {rows}, and was read there as months.");
  public static final Message.Two CENTURY_ADDED =
      new Message.Two(
          Kind.READING_ASSUMED,
          "Column {column} has dates in the 1900s, long before the loans were made, in {rows}. They"
              + " were moved on by a century, since a spreadsheet reads two-digit years so.");
  public static final Message.Three ONE_OF_TWO_COLUMNS =
      new Message.Three(
          Kind.COLUMNS_GUESSED,
          "Column {column} is read as {field}, and {other} is kept as an attribute.");
  public static final Message.Two LOOSE_NAME =
      new Message.Two(
          Kind.COLUMNS_GUESSED,
          "Column {column} is read as {field}, for want of a closer name. If that is wrong,"
              + " list it in the mapping's attributes.");
  public static final Message.Two FIELD_NEEDS_MONTH =
      new Message.Two(
          Kind.COLUMNS_GUESSED,
          "Column {column} is kept as an attribute, since {field} needs a month.");
  public static final Message.One MAPPED_COLUMN_ABSENT =
      new Message.One(
          Kind.COLUMNS_GUESSED,
          "The mapping names a column {column} that no file in this import has.");
  public static final Message.Three FIELD_IN_DOUBT =
      new Message.Three(
          Kind.COLUMNS_GUESSED,
          "Column {column} may be {field}, but is only an attribute until the mapping's columns"
              + " name it. {doubt}");

  public static final Message.Two NONE_OF_COLUMNS =
      new Message.Two(
          Kind.COLUMNS_GUESSED,
          "Each of {columns} could be {field}, so they are only attributes. Name one in the"
              + " mapping's columns.");

  public static final Message.Four STANDS_IN =
      new Message.Four(
          Kind.COLUMNS_GUESSED,
          "Column {column} is read as {field} in {rows}, where {other} is blank.");

  public static final Message.Four VALUES_NOT_READ =
      new Message.Four(
          Kind.VALUES_OUT_OF_RANGE,
          "{rows} of column {column}, such as {value}, could not be read, and leave {field}"
              + " unknown.");

  public static final Message.Two LATENESS_ROUNDED_DOWN =
      new Message.Two(
          Kind.READING_ASSUMED,
          "Column {column} has a fraction in {rows}. Only whole days or months count as late.");

  public static final Message.Three MARKED_LOANS_STAY =
      new Message.Three(
          Kind.EXIT_COLUMN_UNUSED,
          "Column {column} is only an attribute, and {rows} that it marks stay on the book with a"
              + " balance of {exposure}. If it marks exits, name it in the mapping as columns.exit,"
              + " columns.payoffDate, columns.prepaidFlag or columns.defaultFlag.");

  public static final Message.Two NOT_LOANS =
      new Message.Two(Kind.PARTS_NOT_READ, "Left out as totals or headings, {rows}: {list}.");

  public static final Message.Three MAY_BE_TOTALS =
      new Message.Three(
          Kind.ROW_MAY_BE_TOTAL,
          "Read as loans, {rows} with a balance of {exposure} may be totals: {list}.");

  public static final Message.Two DAY_ZERO =
      new Message.Two(
          Kind.READING_ASSUMED,
          "Column {column} holds {value}, a day from which systems count. It was read as no date.");

  public static final Message.Two DAYS_COUNTED =
      new Message.Two(
          Kind.READING_ASSUMED,
          "Column(s) {columns} were read as {form}, the only form that gives dates which the loans"
              + " can have.");

  public static final Message.Three DAY_ZERO_IN_DOUBT =
      new Message.Three(
          Kind.DATES_IN_DOUBT,
          "Column(s) {columns} were read as {form}, and may as well be {other}, ten years apart."
              + " Set the mapping's dayCount to the right one.");

  public static final Message.Two DATES_OUT_OF_ORDER =
      new Message.Two(
          Kind.DATES_IN_DOUBT,
          "Column(s) {columns} were read as {form}, which gives most loans dates that cannot be"
              + " right, such as a maturity long past. Set the mapping's dateOrder or dayCount.");

  public static final Message.Two ZEROS_MATCHED =
      new Message.Two(
          Kind.READING_ASSUMED,
          "The ids in {rows} differ from another tape's only in their leading zeros, and were read"
              + " as the same loans: {example}.");

  public static final Message.Two ZEROS_DIFFER =
      new Message.Two(
          Kind.IDS_IN_DOUBT,
          "Ids such as {id} and {other} differ only in their leading zeros, and not all such loans"
              + " could be matched.");

  public static final Message.One EXIT_COLUMN_UNUSED =
      new Message.One(
          Kind.EXIT_COLUMN_UNUSED,
          "The tape has no exit column, and {column} is only an attribute. If it marks exits, name"
              + " it in the mapping as columns.exit, columns.prepaidFlag or columns.defaultFlag.");
  public static final Message.One RECOVERY_COLUMN_UNUSED =
      new Message.One(
          Kind.RECOVERIES_UNUSED,
          "Column {column} is only an attribute, so losses are before recoveries. To net them,"
              + " map a column as recovery, cumulativeRecovery or yearToDateRecovery.");
  public static final Message.One CHARGE_OFF_COLUMN_UNUSED =
      new Message.One(
          Kind.CHARGE_OFFS_UNUSED,
          "Column {column} is only an attribute, so the loans have no charge-offs. Map a column as"
              + " chargeOff, cumulativeChargeOff or yearToDateChargeOff.");
  public static final Message.Plain MONTHS_A_QUARTER_APART =
      new Message.Plain(
          Kind.TAPE_MAY_BE_QUARTERLY,
          "The months lie whole quarters apart. Each tape's charge-offs must cover its whole"
              + " quarter, or be a running total.");
  public static final Message.Two DATED_BEFORE_MONTH_END =
      new Message.Two(
          Kind.PAST_DUE_UNDERSTATED,
          "The tape is dated before its month's end, and months behind are counted to that day."
              + " Unpaid at the month's end, {rows} with a balance of {exposure} would be a month"
              + " further behind.");
  public static final Message.Three STATUS_SPANS_MONTHS =
      new Message.Three(
          Kind.PAST_DUE_UNDERSTATED,
          "{word} spans several months. {rows} with a balance of {exposure} took the least,"
              + " which may understate losses. Send the days past due, or set statusCodes.");
  public static final Message.Four OWES_AFTER_EXIT =
      new Message.Four(
          Kind.BALANCES_ADJUSTED,
          "{rows} with a balance of {exposure} stayed on the book despite a date in"
              + " {column}{reason}");
  public static final Message.Three IN_CREDIT =
      new Message.Three(
          Kind.BALANCES_ADJUSTED,
          "Column {column} is in credit in {rows}, by {exposure} in all. An overpaid loan is"
              + " taken to owe nothing.");
  public static final Message.Three FRACTIONS_AMONG_PERCENT =
      new Message.Three(
          Kind.VALUES_OUT_OF_RANGE,
          "Column {column} is in percent, but {rows} value(s) look like fractions and are"
              + " {outcome}");

  public static final Message.Four PRODUCTS_UNKNOWN =
      new Message.Four(
          Kind.PRODUCT_UNKNOWN,
          "The product(s) {products} in column {column} are not recognised, so {loans} with a"
              + " balance of {balance} are taken to be home mortgages. Give each its class in the"
              + " mapping's classCodes.");
  public static final Message.Three SHARE_NOT_READ =
      new Message.Three(
          Kind.OWNERSHIP_IN_DOUBT,
          "Column {column} marks {rows} with a balance of {exposure} as participations, and does"
              + " not say how much is the lender's, so they count in full. Name a column in the"
              + " mapping as columns.ownedShare or columns.soldShare.");
  public static final Message.Two HOLDING_NOT_READ =
      new Message.Two(
          Kind.OWNERSHIP_IN_DOUBT,
          "Column {column} has {values}, which do not say whether a loan is held for sale or"
              + " serviced for another owner. Such loans are taken to be held for investment.");
  public static final Message.One ALL_OF_INVESTORS =
      new Message.One(
          Kind.OWNERSHIP_IN_DOUBT,
          "Column {column} names an investor for every loan, and they are still taken to be the"
              + " lender's. If they were sold, name it in the mapping as columns.holding.");
  public static final Message.Three BALANCE_IS_NET =
      new Message.Three(
          Kind.SHARE_ASSUMED,
          "Column {balance} is taken to be net of participations sold, since {evidence}, so"
              + " {column} is not applied to it.");
  public static final Message.Four BALANCE_IS_WHOLE =
      new Message.Four(
          Kind.SHARE_ASSUMED,
          "Column {column} is read as the part of each loan that is {whose}, in {unit}, and"
              + " {balance} as the whole loan's.");

  public static final Message.One PERSONAL_KEPT =
      new Message.One(
          Kind.PERSONAL_DATA_STORED,
          "Personal data is kept, and any reader can see it: {columns}. Set the mapping's"
              + " personalData to drop, or to keep if you need it.");
  public static final Message.One PERSONAL_ID =
      new Message.One(
          Kind.PERSONAL_DATA_STORED,
          "The loans' ids are personal data, and will be in every result: {columns}. Name another"
              + " column as the mapping's columns.loanId.");
  public static final Message.One PERSONAL_STILL_STORED =
      new Message.One(
          Kind.PERSONAL_DATA_STORED,
          "Left out as personal data, but still held from earlier imports: {columns}. Erase each,"
              + " or list it in the mapping's attributes if a pool or a model needs it.");
  public static final Message.One PERSONAL_DROPPED =
      new Message.One(Kind.PERSONAL_DATA_DROPPED, "Left out as personal data: {columns}.");
  public static final Message.Plain PERSONAL_BY_RULE =
      new Message.Plain(
          Kind.PERSONAL_DATA_DROPPED,
          "The mapping says to keep personal data, but this installation's rule is to drop it.");
  public static final Message.One PERSONAL_CHOSEN =
      new Message.One(
          Kind.PERSONAL_DATA_CHOSEN, "Personal data is kept, as the mapping asks: {columns}.");

  private FileMessage() {}
}
