package io.rollcast.fuzz;

import static io.rollcast.platform.files.TestFiles.gzip;
import static io.rollcast.platform.files.TestFiles.utf8;
import static io.rollcast.platform.files.TestFiles.zip;

import io.rollcast.allowance.SmallBook;
import io.rollcast.apps.demo.CoreDialect;
import io.rollcast.apps.demo.SimulatedFiles;
import io.rollcast.data.datasets.formats.AgencyRows;
import io.rollcast.engine.loan.Field;
import io.rollcast.modelling.models.EditedExports;
import io.rollcast.platform.files.TestFiles;
import io.rollcast.platform.files.WrittenWorkbook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.util.CellRangeAddress;

/** Sound inputs for the fuzzer to start from. Their loans are simulated or made up. */
final class Seeds {
  private static final int LINES = 9;

  private Seeds() {}

  static List<byte[]> of(Parser parser, Path directory) throws IOException {
    return switch (parser) {
      case TAPE -> tapes(directory);
      case MACRO ->
          texts(
              "series,region,month,value\n"
                  + "hpi,OH,2024-01,251\n"
                  + "hpi,OH,2024-02,252.2\n"
                  + "unemployment,US,2024-01,3.9\n",
              "observation_date,MORTGAGE30US\n2024-01-04,6.6\n2024-01-11,.\n2024-02-01,6.7\n",
              "OH,2023,4,400.1\nOH,2024,1,404.5\nTX,2024,1,510\n",
              "\"Akron, OH\",10420,2023,4,250.1,(1.1)\n\"Akron, OH\",10420,2024,1,-,-\n",
              "series_id\tyear\tperiod\tvalue\tfootnote_codes\n"
                  + "LASST390000000000003\t2024\tM01\t3.7\t\n"
                  + "LASST390000000000003\t2024\tM02\t3.8\tP\n",
              "Unemployment rate\n"
                  + "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n"
                  + "2023,3,3,3,3,3,3,4,4,4,4,4,4\n",
              "House price index\n"
                  + "State,2023Q4,2024Q1,2024Q2\n"
                  + "Ohio,100,101,102\n"
                  + "Texas,200,201,203\n",
              "Scenario Name,Date,Unemployment rate,Mortgage rate,House Price Index (Level)\n"
                  + "Adverse,2025 Q1,5.5,4,280\n"
                  + "Adverse,2025 Q2,7,3.8,260\n",
              "CBSA Code,Metropolitan Division Code,CBSA Title\n16980,16984,Chicago\n");
      case DATE ->
          texts(
              "2024-12",
              "12/31/2024",
              "31.12.24",
              "2024Q4",
              "Q4 2024",
              "Dec-24",
              "31 December 2024",
              "20241231",
              "123124",
              "1241231",
              "2024366",
              "45657",
              "2024-12-31T23:59:59Z",
              "12/31/2024 11:59 PM",
              "Trial balance as of Dec 31, 2024.csv");
      case WORKBOOK -> workbooks();
      case XLS -> oldWorkbooks();
      case WEB ->
          texts(
              "<div><h1>As of 12/31/2024</h1><table><tr><th rowspan=2>Loan<th colspan=2>Balance"
                  + "<tr><td>Now<td><b>Then</b></tr><tr><td>A&amp;1<td><table><tr><td>5</table>"
                  + "<td>6</tr></table><p>End</p></div>");
      case ARCHIVE -> {
        byte[] tape = utf8(SmallBook.SEPTEMBER);
        byte[] zip = zip(Map.of("a.csv", tape, "b.csv.gz", gzip(tape), "README", tape));
        yield List.of(gzip(tape), zip, gzip(zip), zip(Map.of("inner.zip", zip)), sheet());
      }
      case PARQUET ->
          Stream.of(
                  "none",
                  "snappy",
                  "gzip",
                  "zstd",
                  "lz4",
                  "types",
                  "version2",
                  "runs",
                  "int96",
                  "nested",
                  "duckdb",
                  "durations-polars",
                  "durations-fastparquet",
                  "outgrown-dictionary")
              .map(TestFiles::parquet)
              .toList();
      case TERM ->
          texts(
              "creditScore\nlog(balance)",
              "spline(currentLtv, 4)*purpose",
              "ns(`Rate (%)`, df = 3):branch:watched");
      case FILTER ->
          Stream.concat(
                  texts(
                      "branch\nNorth\nSouth",
                      "watched\ntrue\nfalse",
                      "Rate (%)\n|1.5\n7",
                      "creditScore(620, 700)\n620 to 700",
                      "state\nD30",
                      "vintage\n2019")
                      .stream(),
                  Field.ALL.stream().map(field -> utf8(field.key() + "\n1\n2.50")))
              .toList();
      case MODEL -> {
        Random random = new Random(1);
        yield IntStream.range(0, 4 * EditedExports.ORIGINALS.size())
            .mapToObj(
                each -> {
                  byte[] choices = new byte[12];
                  random.nextBytes(choices);
                  choices[0] = (byte) each;
                  return choices;
                })
            .toList();
      }
    };
  }

  private static List<byte[]> texts(String... texts) {
    return Stream.of(texts).map(TestFiles::utf8).toList();
  }

  private static List<byte[]> tapes(Path directory) throws IOException {
    List<byte[]> tapes =
        new ArrayList<>(
            texts(
                SmallBook.DECEMBER,
                AgencyRows.freddiePerformance(32, ""),
                "Loan,As Of,Days,Note,Note\n"
                    + "Number,Date,Past Due,Text,Text\n"
                    + "1,2024-12-31,0,\"a,\n"
                    + "2,2024-12-31,0,b\",\n"
                    + "3,2024-12-31,0,\"c\\\"\",\n",
                "Loan,Balance,2024-01,2024-02,2024-03\nA,1000,0,30,60\nB,2000,C,C,Paid off\n",
                "As of 12/31/2024\n"
                    + "Acct;Bal;Rate;Next Due;Maturity\n"
                    + "1;1.000,50;6,5%;01.11.24;01.01.50\n"
                    + "2;(20,00);7%;15.01.25;01.06.40\n"
                    + "Total;980,50;;;\n",
                SmallBook.SEPTEMBER
                    + "\0{\"month\": \"2024-09\", \"vanishedLoans\": \"prepaid\", \"columns\":"
                    + " {\"balance\": \"balance\"}}"));
    tapes.add(SmallBook.SEPTEMBER.getBytes(StandardCharsets.UTF_16));
    List<Path> files =
        new ArrayList<>(
            SimulatedFiles.writeCore(directory, List.of(CoreDialect.values()), 60, 1).loanFiles());
    for (SimulatedFiles.Layout layout : SimulatedFiles.Layout.values()) {
      files.addAll(SimulatedFiles.write(directory, layout, 10, 1).loanFiles());
    }
    for (Path file : files) {
      if (Files.isRegularFile(file) && file.toString().matches(".*\\.(csv|txt|tsv)")) {
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
          tapes.add(
              lines
                  .limit(LINES)
                  .collect(Collectors.joining("\n", "", "\n"))
                  .getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return tapes;
  }

  private static byte[] sheet() {
    return TestFiles.xlsx(
        workbook -> {
          TestFiles.sheet(workbook, "Tape", "loanId,month,balance\nA,45657,100.5");
          var other = workbook.newWorksheet("Other");
          other.value(0, 0, LocalDate.of(2024, 12, 31));
          other.style(0, 0).format("yyyy-mm-dd").set();
          other.value(0, 1, 0.065);
          other.style(0, 1).format("0.00%").set();
          other.formula(1, 0, "SUM(A1:B1)");
        });
  }

  private static List<byte[]> oldWorkbooks() {
    List<byte[]> seeds = new ArrayList<>();
    byte[] whole =
        TestFiles.xls(
            workbook -> {
              var sheet = TestFiles.sheet(workbook, "Tape", "loanId,month,sum\nA,45657,1.5\nB");
              sheet.addMergedRegion(CellRangeAddress.valueOf("B2:B3"));
              sheet.getRow(2).createCell(2).setCellFormula("A2&A3");
              sheet.getRow(2).createCell(3).setCellValue(true);
              workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
              TestFiles.sheet(workbook, "Other", "1");
              seeds.add(workbook.getBytes());
            });
    seeds.add(whole);
    return seeds;
  }

  private static List<byte[]> workbooks() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (byte[] workbook :
        List.of(
            sheet(),
            new WrittenWorkbook()
                .strict()
                .row("id", "month")
                .row("1", "<c r='B2' t='d'><v>2024-12-31</v></c>")
                .bytes(),
            new WrittenWorkbook()
                .settings("<workbookPr date1904='1'/>")
                .row("id", "flag", "sum")
                .row(
                    "1",
                    "<c t='b'><v>1</v></c>",
                    "<c r='C2'><f t='shared' ref='C2:C3' si='0'>A2*2</f><v>2</v></c>")
                .row(
                    "2",
                    "<c t='e'><v>#N/A</v></c>",
                    "<c r='C3'><f t='shared' si='0'/><v>4e0</v></c>",
                    "<c t='str'><f t='array' ref='D3'>A3</f><v>x</v></c>")
                .bytes())) {
      ByteArrayOutputStream parts = new ByteArrayOutputStream();
      try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
        for (var part : Collections.list(zip.getEntries())) {
          if (!part.getName().startsWith("docProps")) {
            parts.write(utf8(part.getName() + "\0"));
            zip.getInputStream(part).transferTo(parts);
            parts.write(0);
          }
        }
      }
      seeds.add(parts.toByteArray());
    }
    return seeds;
  }
}
