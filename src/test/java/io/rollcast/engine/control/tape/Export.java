package io.rollcast.engine.control.tape;

import de.siegmar.fastcsv.reader.CsvReader;
import io.rollcast.data.datasets.formats.Loaded;
import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One month's export from a core system, as cells that can be spoilt and read again. */
record Export(List<Export.Row> rows) {

  static final String ID = "Note Number";
  static final String AS_OF = "Process Date";
  static final String BALANCE = "Principal Balance";
  static final String LENT = "Orig Loan Amount";
  static final String RATE = "Note Rate";
  static final String PAYMENT = "Scheduled Payment";
  static final String DUE = "Next Payment Due Date";
  static final String MADE = "Origination Date";
  static final String FIRST_DUE = "First Due Date";
  static final String MATURITY = "Maturity";
  static final String TERM = "Original Term";
  static final String SCORE = "FICO";
  static final String LTV = "Original LTV";
  static final String DTI = "Debt To Income";
  static final String STATE = "Collateral State";
  static final String CHARGED_OFF = "Life To Date Charge Off";

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("dd-MMM-uuuu", Locale.US);

  /** A loan's cells, by heading. */
  record Row(Map<String, String> cells) {
    double number(String column) {
      return Double.parseDouble(cells.get(column).replace(",", ""));
    }

    LocalDate date(String column) {
      return LocalDate.parse(cells.get(column), DATE);
    }

    void put(String column, Object value) {
      cells.put(
          column,
          value instanceof LocalDate date
              ? DATE.format(date)
              : value instanceof Double number
                  ? Words.exact(Math.rint(1000 * number) / 1000)
                  : value.toString());
    }

    /** By its due date. */
    int behind() {
      return (int) Math.max(0, date(DUE).until(date(AS_OF).plusDays(1)).toTotalMonths());
    }

    LocalDate nextMonth() {
      return date(AS_OF).plusDays(1);
    }
  }

  /** Passes over title lines and a line of totals. */
  static Export parse(String text) {
    List<List<String>> lines =
        CsvReader.builder().ofCsvRecord(text.substring(text.indexOf(ID))).stream()
            .map(line -> line.getFields())
            .toList();
    List<Row> rows = new ArrayList<>();
    for (List<String> line : lines.subList(1, lines.size())) {
      Row row = new Row(new LinkedHashMap<>());
      for (int i = 0; i < line.size(); i++) {
        row.put(lines.get(0).get(i), line.get(i));
      }
      if (!row.cells.get(AS_OF).isEmpty()) {
        rows.add(row);
      }
    }
    return new Export(rows);
  }

  /** Of simulated records of one month. */
  static Export of(List<LoanRecord> records) {
    List<Row> rows = new ArrayList<>();
    for (LoanRecord loan : records) {
      Row row = new Row(new LinkedHashMap<>());
      row.put(ID, loan.loanId());
      row.put(AS_OF, day(loan.month() + 1).minusDays(1));
      row.put(DUE, day(loan.month() + 1 - loan.number(Field.MONTHS_DELINQUENT)));
      row.put(BALANCE, loan.number(Field.BALANCE));
      row.put(LENT, loan.number(Field.ORIGINAL_BALANCE));
      row.put(RATE, loan.number(Field.INTEREST_RATE));
      row.put(PAYMENT, loan.number(Field.PAYMENT));
      row.put(MADE, day(loan.number(Field.ORIGINATION_MONTH)));
      row.put(FIRST_DUE, day(loan.number(Field.FIRST_PAYMENT_MONTH)));
      row.put(MATURITY, day(loan.number(Field.MATURITY_MONTH)));
      row.put(TERM, loan.number(Field.TERM_MONTHS));
      row.put(SCORE, loan.number(Field.CREDIT_SCORE));
      row.put(LTV, loan.number(Field.ORIGINAL_LTV));
      row.put(DTI, loan.number(Field.DTI));
      row.put(STATE, loan.text(Field.PROPERTY_STATE));
      row.put(CHARGED_OFF, loan.number(Field.CUMULATIVE_CHARGE_OFF));
      rows.add(row);
    }
    return new Export(rows);
  }

  private static LocalDate day(double month) {
    return LocalDate.of(Months.year((int) month), Months.monthOfYear((int) month), 1);
  }

  Export copy() {
    return new Export(
        rows.stream()
            .map(row -> new Row(new LinkedHashMap<>(row.cells)))
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  /** The rows that still owe. */
  List<Row> open() {
    return rows.stream().filter(row -> row.number(BALANCE) > 0).toList();
  }

  /** Through the import's own reader. */
  List<LoanRecord> read(Path directory) throws IOException {
    List<String> columns =
        rows.stream().flatMap(row -> row.cells.keySet().stream()).distinct().toList();
    List<String> lines = new ArrayList<>(List.of(String.join(",", columns)));
    for (Row row : rows) {
      lines.add(
          columns.stream()
              .map(column -> row.cells.getOrDefault(column, "").replace(",", ""))
              .collect(Collectors.joining(",")));
    }
    return Loaded.from(new InputFile("tape.csv", Files.write(directory.resolve("tape.csv"), lines)))
        .records;
  }
}
