package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.TestFiles;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DialectPropertiesTest extends ReadsFiles {
  private static final List<List<String>> NAMES =
      List.of(
          List.of("loanId", "Loan Number", "LOAN_ID"),
          List.of("month", "As Of Date", " reporting period "),
          List.of("daysPastDue", "DPD"),
          List.of("balance", "UPB"),
          List.of("interestRate", "Note Rate"),
          List.of("loss", "Net Loss"),
          List.of("exit", "Exit Reason"),
          List.of("Branch"),
          List.of("Income"));

  /** How one tape is written. */
  private record Dialect(String dates, boolean comma, boolean dressed, String missing) {}

  @Test
  void aTapesDialectNeverChangesItsRecords() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<List<String>> plain = cells(seed, new Dialect("yyyy-MM", false, false, ""));
      plain.add(0, NAMES.stream().map(names -> names.get(0)).toList());
      List<String> expected = read(join(plain, ",", "\n", false)).described();

      Dialect dialect =
          new Dialect(
              pick(
                  random,
                  "yyyy-MM-dd",
                  "yyyyMM",
                  "M/d/yyyy",
                  "dd.MM.yyyy",
                  "MMM-yy",
                  "d-MMM-yyyy",
                  "MMyyyy",
                  "yyyyMMdd",
                  "serial"),
              random.nextBoolean(),
              random.nextBoolean(),
              pick(random, "", "NA", "NULL", "#N/A", "-", "nan"));
      List<List<String>> rows = cells(seed, dialect);
      Collections.shuffle(rows, new Random(seed));
      rows.add(0, NAMES.stream().map(names -> names.get(random.nextInt(names.size()))).toList());
      List<Integer> order = new ArrayList<>(IntStream.range(0, NAMES.size()).boxed().toList());
      Collections.shuffle(order, new Random(seed));
      rows.replaceAll(row -> order.stream().map(row::get).toList());

      assertThat(Loaded.from(files.bytes(save(rows, random))).described())
          .as("seed %d, %s", seed, dialect)
          .hasSize(12)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void aDamagedLoanFileIsReadOrRefused() {
    List<List<String>> rows = cells(1, new Dialect("M/d/yyyy", false, true, "NA"));
    rows.add(0, NAMES.stream().map(names -> names.get(0)).toList());
    byte[] tape = TestFiles.utf8(join(rows, ",", "\r\n", false));
    List<byte[]> samples =
        List.of(
            tape,
            TestFiles.gzip(tape),
            TestFiles.zip(Map.of("t", tape)),
            TestFiles.utf8(
"""
id,month,state,msa,zip,st,modified,term,orig date
A,202301,D30,31080,02134,MA,Y,360,Jan-20
B,202301,PREPAID,0,1,TX,N,180,Feb-21
"""),
            TestFiles.utf8(AgencyRows.acquisition(25, "").repeat(3)),
            TestFiles.utf8(AgencyRows.performance(31, "13=09 15=01/01/2009 18=5").repeat(3)),
            TestFiles.utf8(AgencyRows.single(113, "44=03 46=5 53=012014").repeat(3)),
            TestFiles.utf8(AgencyRows.freddieOrigination(32, "31=N").repeat(3)),
            TestFiles.utf8(AgencyRows.freddiePerformance(35, "9=09 15=-5 17=4 22=9").repeat(3)));
    SplittableRandom random = new SplittableRandom(5);
    int refused = 0;
    for (int i = 0; i < 2_700; i++) {
      try {
        for (LoanRecord record :
            Loaded.skipping(files.bytes(TestFiles.mutate(samples.get(i % samples.size()), random)))
                .records) {
          assertThat(record.loanId()).isNotEmpty().doesNotContainPattern("\\p{Cntrl}");
          assertThat(Field.ALL)
              .allMatch(
                  field ->
                      Double.isNaN(record.number(field)) || field.admits(record.number(field)));
        }
      } catch (Refusal refusal) {
        assertThat(refusal.detail()).contains("upload").doesNotContain("Exception");
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 2_000);
  }

  /** Twelve loan-months that depend on the seed alone, written in a dialect. */
  private static List<List<String>> cells(int seed, Dialect dialect) {
    SplittableRandom random = new SplittableRandom(-seed);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      LocalDate day = YearMonth.of(2022, 11).plusMonths(i % 4).atEndOfMonth();
      String date =
          dialect.dates().equals("serial")
              ? Long.toString(ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), day))
              : DateTimeFormatter.ofPattern(dialect.dates(), Locale.US).format(day);
      rows.add(
          List.of(
              List.of("007", "7", "A-1").get(i / 4),
              date,
              Integer.toString(random.nextInt(200)),
              number(random.nextInt(100_000_000) / 100.0, "$%,.2f", "%.2f", dialect),
              number(random.nextInt(16, 80) / 8.0, "%.3f%%", "%.3f", dialect),
              i % 4 == 3
                  ? number(random.nextInt(-500_000, 500_000) / 100.0, "%(,.2f", "%.2f", dialect)
                  : dialect.missing(),
              i % 4 == 3 ? pick(random, "default", "prepaid", "09") : dialect.missing(),
              pick(random, "Café; \"Sud\"", "North, upper", "a|b"),
              number(random.nextInt(10_000_000) / 10.0, "%,.2f", "%.1f", dialect)));
    }
    return rows;
  }

  private static String number(double value, String dressed, String bare, Dialect dialect) {
    return String.format(
        dialect.comma() ? Locale.GERMANY : Locale.US, dialect.dressed() ? dressed : bare, value);
  }

  private static byte[] save(List<List<String>> rows, SplittableRandom random) {
    if (random.nextInt(8) == 0) {
      return TestFiles.xlsx(
          book -> {
            var sheet = book.newWorksheet("Tape");
            for (int i = 0; i < rows.size() * NAMES.size(); i++) {
              sheet.value(
                  2 + i / NAMES.size(),
                  1 + i % NAMES.size(),
                  rows.get(i / NAMES.size()).get(i % NAMES.size()));
            }
          });
    }
    String lineEnd = pick(random, "\n", "\r\n", "\r", "\n\n");
    String text =
        pick(random, "", "Loans, by month; final" + lineEnd + lineEnd)
            + join(rows, pick(random, ",", ";", "\t", "|"), lineEnd, random.nextBoolean());
    String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    byte[] bytes =
        ((charset.startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "") + text)
            .getBytes(Charset.forName(charset));
    return List.of(bytes, TestFiles.gzip(bytes), TestFiles.zip(Map.of("tape", bytes)))
        .get(random.nextInt(3));
  }

  private static String join(
      List<List<String>> rows, String separator, String lineEnd, boolean quoteAll) {
    UnaryOperator<String> quoted =
        cell ->
            quoteAll || cell.contains(separator) || cell.contains("\"")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    return rows.stream()
        .map(row -> row.stream().map(quoted).collect(Collectors.joining(separator, "", lineEnd)))
        .collect(Collectors.joining());
  }

  private static String pick(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
