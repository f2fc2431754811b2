package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.data.datasets.imports.Preview;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.Kind;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.TestFiles;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every value here is made up. No Social Security number starts with 9. */
class PersonalColumnsTest extends ReadsFiles {
  private static final String DROP = "{'personalData': 'drop'}";
  private static final String TAPE =
      """
      Loan Number,As Of Date,Borrower Name,Days Past Due,SSN,Balance,Branch
      1001,2024-12,Zqa Testcase,0,900-11-0001,1000,Main
      1002,2024-12,Zqb Testcase,30,900-11-0002,2000,North
      """;

  private static String tape(String header, int rows, IntFunction<String> value) {
    return IntStream.range(0, rows)
        .mapToObj(i -> "L%s,2024-12,0,1000,\"%s\"\n".formatted(i, value.apply(i)))
        .collect(
            Collectors.joining(
                "", "Loan Number,As Of Date,Days Past Due,Balance," + header + "\n", ""));
  }

  /** In the pattern, ~ is the row's digit, and a slash parts values that take turns. */
  private FileReading.ColumnReading reading(String header, String pattern) {
    String[] values = pattern.split(" / ", -1);
    return read(DROP, tape(header, 9, i -> values[i % values.length].replace("~", "" + (i + 1))))
        .file()
        .columns()
        .get(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Borrower Name | Zq Testcase | name
          BORR_LAST_NM | Testcase | name
          Co-Borrower | Zq Testcase | name
          Borrower 2 First Name | Zq | name
          Member Name | Zq Testcase | name
          Name | Zq~ Testcase | name
          Mother's Maiden Name | Zq~ | name
          Account Holder | Zq~ Testcase | name
          Joint Owner | Zq~ Testcase | name
          CIF Name | Zq~ Testcase | name
          HPHONE | 202555010~ | telephone
          Work # | 202555010~ | telephone
          Ph1 | 202555010~ | telephone
          Fed ID | 90011000~ | tax-id
          Birth Year | 195~ | birth-date
          SSN | 90011000~ | tax-id
          SS# | 90011000~ | tax-id
          Borrower's Social Security No. | 90011000~ | tax-id
          SSN/TIN | 90011000~ | tax-id
          Tax ID | 90-011000~ | tax-id
          SSN Last 4 | 000~ | tax-id
          Drivers License # | Z00~ | document
          DOB | 01/1~/1970 | birth-date
          Date of Birth | 1970011~ | birth-date
          CoBorrowerBirthDate | 2557~ | birth-date
          E-mail Address | none given | email
          Home Phone | 202555010~ | telephone
          CELL_PH | 202555010~ | telephone
          Phone # | 202555010~ | telephone
          Property Address | Lot ~ | address
          MAIL_ADDR1 | Lot ~ | address
          Address Line 2 | Apt ~ | address
          Street | Sample | address
          Checking Account Number | 7700~ | account
          ACH Acct No | 7700~ | account
          Card Number | 400000~ | account
          F1 | 900-11-000~ | tax-id
          F2 | XXX-XX-000~ | tax-id
          F3 | zq~@example.com | email
          F4 | (202) 555-010~ | telephone
          F5 | +1 202 555 010~ | telephone
          F6 | ~0 Sample Creek Rd | address
          F7 | PO Box ~ | address
          F8 | Testcase, Mary / John Q Testcase / Zq Testcase / Ann Sample / Zr Sample | name
          F9 | 4111111111111111 / 4012888888881881 / 5555555555554444 / 5105105105105100 / 378282246310005 | account
          F10 | 1948-02-11 / 1961-07-30 / 1975-03-02 / 1983-12-24 / 1996-05-17 | birth-date
          Comments | Paid late / Call 202-555-0101 after six / Fine | telephone
          """)
  void aPersonalColumnIsKnownByItsHeaderOrItsValues(String header, String values, String kind) {
    FileReading.ColumnReading column = reading(header, values);

    assertThat(column.personal()).isEqualTo(kind);
    assertThat(column.use()).isEqualTo("ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Loan Officer | Mary Testcase / John Testcase / Ann Sample / Paul Sample / Rose Sample
          Officer Name | Mary Testcase / John Testcase
          Resp | Mary Testcase / John Testcase
          Officer Email | zq~@example.com
          Branch Name | Main / North
          Branch Address | ~0 Sample St
          Branch Phone | (202) 555-010~
          Product Name | 30 Yr Fixed Ln / 15 Yr Fixed Ln
          Account Name | 30 Year Fixed Mortgage / HELOC
          Servicer Name | Sample Servicing
          Guarantor Name | FHA / VA
          Address State | OH / TX
          Borrower State | OH / TX
          Mailing Zip | 43004-000~
          City | Sampleton
          Borrower Credit Score | 70~
          Borrowers | 1 / 2
          Co-Borrower | Y / N
          Email | Y / N
          Phone Type | Cell / Home
          Mobile Home | Single / Double
          Member Number | 10020030~
          Member | 1002~
          Old Loan Number | 10020030~
          Parcel Number | 123-45-678~
          FHA Case | 123-456789~
          Tax Amount | +1234567890.0~
          Member Since | 1988-02-11 / 1999-07-30 / 2005-03-02 / 2013-12-24 / 2021-05-17
          Updated | 2024-12-1~ 10:15:0~
          Vehicle | 201~ Sample 4 Dr
          Social Security Income | 120~
          """)
  void aLendersHarmlessColumnIsKept(String header, String values) {
    FileReading.ColumnReading column = reading(header, values);

    assertThat(column.personal()).isNull();
    assertThat(column.use()).isNotEqualTo("ignored");
  }

  @Test
  void oneValueFarDownTheFileIsEnough() {
    Loaded loaded = read(DROP, tape("Memo", 900, i -> i == 850 ? "SSN 900-11-0001" : "ok"));

    assertThat(loaded.described()).noneMatch(record -> record.contains("Memo"));
  }

  @Test
  void theMappingChoosesAndSilenceKeepsWithAWarning() {
    Loaded silent = read(TAPE);
    assertThat(silent.records.get(0).attributes().names()).contains("SSN", "Borrower Name");
    assertThat(silent.said(Kind.PERSONAL_DATA_STORED))
        .contains("'Borrower Name' (names), 'SSN' (tax ids)");
    assertThat(read("{'personalData': 'keep'}", TAPE).said(Kind.PERSONAL_DATA_STORED)).isEmpty();

    Loaded one = read("{'personalData': 'drop', 'attributes': ['borrower name']}", TAPE);
    assertThat(one.records.get(0).attributes().names()).containsOnly("Borrower Name", "Branch");
    assertThat(one.said(Kind.PERSONAL_DATA_DROPPED))
        .isEqualTo("Left out as personal data: 'SSN' (tax ids).");
    assertThat(one.said(Kind.PERSONAL_DATA_STORED)).isEmpty();
  }

  @Test
  void anIdThatIsATaxIdMustBeNamedToBeKept() {
    String tape = "Account,Month,DPD\n900-11-0001,2024-12,0\n900-11-0002,2024-12,0\n";

    assertThat(read(tape).said(Kind.PERSONAL_DATA_STORED)).contains("ids are personal data");
    TestFiles.assertRefused(() -> read(DROP, tape), "personal-loan-id", "'Account'", "tax ids");
    assertThat(read("{'personalData': 'drop', 'columns': {'loanId': 'Account'}}", tape).ids())
        .containsExactly("900-11-0001", "900-11-0002");
  }

  @Test
  void aDroppedColumnStillGivesTheClassAndIsNotListed() {
    String tape =
        tape("Loan Type", 6, i -> (i < 3 ? "Auto loan" : "Mortgage") + ", Zq" + i + "@example.com");
    Loaded dropped = read(DROP, tape);

    assertThat(dropped.records.stream().map(record -> record.text(Field.LOAN_CLASS)).toList())
        .contains("vehicle")
        .isEqualTo(
            read(tape).records.stream().map(record -> record.text(Field.LOAN_CLASS)).toList());
    assertThat(StoredJson.write(dropped.file()) + dropped.described()).doesNotContain("Zq");
  }

  @Test
  void whatOneTapeShowsHoldsForTheOthers() {
    Loaded loaded =
        Loaded.with(
            DROP,
            files.bytes(TestFiles.utf8(tape("F1", 1, i -> "900110001"))),
            files.bytes(TestFiles.utf8(tape("F1", 2, i -> "900-11-0001"))));

    assertThat(loaded.described()).hasSize(3).noneMatch(record -> record.contains("F1"));
  }

  @Test
  void noFormatLetsAWithheldValueIntoAPreview() {
    String bad =
        TAPE
            + """
            1003,2024-12,Zqc Testcase,0,900-11-0003,lots,Main
            1004,2024-12,Testcase,Zqd,0,900-11-0004,4000,Main
            ,,Zqe Testcase,,900-11-0005,3000,
            """;
    String wide =
        """
        Loan Number,Borrower Name,SSN,DPD Nov-24,DPD Dec-24
        1001,Zqa Testcase,900-11-0001,0,soon
        1002,Zqb Testcase,900-11-0002,0,30
        """;
    String sheet = bad.replaceAll("(?m)^1004.*\n", "");
    List<InputFile> inputs =
        List.of(
            files.bytes(TestFiles.utf8("Trial balance\n\n" + bad)),
            files.bytes(TestFiles.utf8(wide)),
            files.bytes(TestFiles.zip(Map.of("in.txt", TestFiles.utf8(bad.replace(',', '|'))))),
            files.bytes(TestFiles.xlsx(book -> TestFiles.sheet(book, "Loans", sheet))),
            files.bytes(TestFiles.xls(book -> TestFiles.sheet(book, "Loans", sheet))));
    for (InputFile input : inputs) {
      assertThat(shown("{}", input)).contains("Zqa", "900-11-0001");
      assertThat(shown(DROP, input)).contains("1002").doesNotContain("Zq", "Testcase", "900-11");
      assertThat(shown("{'ignore': ['SSN', 'Borrower Name']}", input))
          .doesNotContain("Zq", "Testcase", "900-11");
    }
    assertThat(preview(DROP, inputs.get(0)).badRows().stream().map(BadRow::text))
        .containsExactly("1003,2024-12,,0,,lots,Main", "");
  }

  @Test
  void aFileWithNoHeaderIsNotQuoted() {
    assertThatThrownBy(() -> read(DROP, "Zqa Testcase,900-11-0001,5\n"))
        .hasMessageContaining("has no header")
        .hasMessageNotContaining("Zqa");
  }

  private static Preview preview(String mapping, InputFile input) {
    return LoanFiles.preview(
        List.of(input), Loaded.mapping(mapping), Precedent.NONE, FileLimits.DEFAULT, 20, true);
  }

  private static String shown(String mapping, InputFile input) {
    Preview preview = preview(mapping, input);
    return List.of(
            preview.files(),
            preview.samples(),
            preview.questions(),
            preview.records().stream().map(record -> record.attributes().toString()).toList(),
            preview.badRows().stream().map(row -> row.detail() + row.text()).toList())
        .toString();
  }
}
