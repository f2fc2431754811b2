package io.rollcast.data.datasets.formats;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.SharedData;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.TestFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class MappingTest extends ReadsFiles {
  @Test
  void mapsNamesCodesAndUnits() {
    Loaded loaded =
        read(
            """
            {'columns': {'loanId': 'Ref', 'month': 'Cycle', 'state': 'Cd', 'exit': 'Why', 'balance': 'Owed'},
             'statusCodes': {'01': 'CURRENT', '2': 'D30', 'b': '4', '-': 'unknown'}, 'exitCodes': {'1': 'default', '0': 'none'},
             'units': {'balance': 'thousands', 'termMonths': 'years'}, 'missing': {'creditScore': ['0']}, 'ignore': ['SSN']}
            """,
"""
REF,cycle,cd,why,owed,term,fico,ssn
A,2023-01,1,0,250.1,30,0,x
B,2023-01,B,1,1,15,700,x
""");

    assertThat(loaded.described())
        .containsExactly(
            "A 2023-01 monthsDelinquent=0 balance=250100 termMonths=360",
            "B 2023-01 monthsDelinquent=4 balance=1000 termMonths=180 creditScore=700 "
                + Ending.of(Exit.DEFAULT));
    assertThat(loaded.outOfRange).isEmpty();
  }

  @Test
  void aLendersUnlistedNumberIsNotTakenForAnAgencyCode() {
    assertRefused(
        () -> read("{'exitCodes': {'1': 'default'}}", "id,month,dpd,exit\nA,2023-01,0,2\n"),
        "bad-row",
        "exitCodes");
  }

  @Test
  void warnsOfANameThatNoFileHas() {
    assertThat(
            read("{'columns': {'balance': 'Owed'}}", "id,month,dpd\nA,2023-01,0\n")
                .file()
                .warnings())
        .singleElement()
        .asString()
        .contains("'Owed'");
  }

  @Test
  void readsAStaticFileBesideATapeOrWhenDeclared() {
    InputFile standing = files.text("Loan Number,FICO,Note Rate,Branch\nA,700,5.5,West\n");

    assertThat(Loaded.from(standing, files.text("id,month,dpd\nA,2023-01,0\n")).described())
        .containsExactly(
            "A null originalRate=5.5 creditScore=700 {Branch=West}", "A 2023-01 daysPastDue=0");
    assertRefused(() -> Loaded.from(standing), "missing-column", "staticFile");
    assertThat(Loaded.with("{'staticFile': true}", standing).file().format()).isEqualTo("static");
  }

  @Test
  void aSnapshotsMonthIsForOneImport() {
    assertThat(read("{'month': '2023-05'}", "id,dpd\nA,0\n").months()).containsExactly("2023-05");
    assertThat(Mapping.NONE.withMonth("2023-05").forNextImport()).isEqualTo(Mapping.NONE);
  }

  @Test
  void datesQuarterlyRecordsByTheQuartersLastMonth() {
    assertThat(read("{'step': 'quarter'}", "id,date,dpd\nA,2023-01-01,0\nA,2023Q2,0\n").months())
        .containsExactly("2023-03", "2023-06");
    assertThat(read("id,date,dpd\nA,2023-03,0\nA,2023-06,0\n").file().warnings())
        .singleElement()
        .asString()
        .contains("whole quarters apart");
  }

  @Test
  void readsEventHistoryRowsInNumberedPeriods() {
    Loaded loaded =
        read(
            """
            {'columns': {'month': 't', 'originationMonth': 'born', 'defaultFlag': 'd', 'prepaidFlag': 'p', 'loss': 'lgd'},
             'units': {'loss': 'fraction-of-balance'}, 'firstPeriod': '2000-04', 'step': 'quarter', 'eventRows': true}
            """,
            "id,t,born,d,p,lgd,balance\nA,1,-2,0,0,,1000\nA,2,-2,1,0,0.25,900\nB,2,0,0,1,,5\n");

    assertThat(loaded.months()).containsExactly("2000-06", "2000-09", "2000-09");
    assertThat(loaded.described().get(0))
        .isEqualTo("A 2000-06 monthsDelinquent=0 balance=1000 originationMonth=1999-09");
    assertThat(loaded.exits()).containsExactly(null, Exit.DEFAULT, Exit.PREPAID);
    assertThat(loaded.records).allMatch(LoanRecord::eventRow);
    assertThat(loaded.loss("A")).isEqualTo(225);
  }

  @Test
  void choosesAmongSheets() {
    InputFile book =
        files.bytes(
            TestFiles.xlsx(
                workbook -> {
                  TestFiles.sheet(workbook, "Notes", "About,this file");
                  TestFiles.sheet(workbook, "Jan", "id,month,dpd\nA,2023-01,0");
                  TestFiles.sheet(workbook, "Feb", "id,month,dpd\nA,2023-02,0");
                }));

    assertRefused(() -> Loaded.from(book), "ambiguous-sheet", "'Jan', 'Feb'");
    assertRefused(() -> Loaded.with("{'sheet': 'Mar'}", book), "unknown-sheet");
    assertThat(Loaded.with("{'sheet': 'feb'}", book).months()).containsExactly("2023-02");
    assertThat(Loaded.with("{'sheet': '*'}", book).months()).containsExactly("2023-01", "2023-02");
  }

  @Test
  void aStatedCodePageGivesWayToUtf8() {
    String tape = "id,month,dpd,city\nA,2023-01,0,Łódź\n";
    for (String charset : List.of("windows-1250", "UTF-8")) {
      Loaded loaded =
          Loaded.with(
              "{'encoding': 'windows-1250'}", files.bytes(tape.getBytes(Charset.forName(charset))));
      assertThat(loaded.records.get(0).attributes().asTexts()).containsEntry("city", "Łódź");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'columns': {'Acct': 'loanId'}}",
        "{'columns': {'loanId': null}}",
        "{'columns': {'loanId': 'a', 'month': 'A'}}",
        "{'units': {'balance': 'percent'}}",
        "{'units': {'msa': 'ones'}}",
        "{'statusCodes': {'A': 'fine'}}",
        "{'exitCodes': {'1': 'sold', '01': 'default'}}",
        "{'dateOrder': 'dmy'}",
        "{'step': 'year'}",
        "{'encoding': 'no such'}",
        "{'ignore': [null]}",
        "{'sheet': 'a\\u0000'}"
      })
  void refusesAMappingThatCannotBeRight(String json) {
    assertRefused(() -> Loaded.mapping(json), "invalid-mapping");
  }

  @Test
  void theDocumentedMappingSurvivesBeingSaved() throws IOException {
    Mapping mapping = Loaded.mapping(documentedMapping());
    assertThat(Loaded.mapping(JsonMapper.shared().writeValueAsString(mapping))).isEqualTo(mapping);
    assertThat(JsonMapper.shared().writeValueAsString(Mapping.NONE)).isEqualTo("{}");
  }

  @Test
  void theDocumentedMappingReadsTheRealSecuritisedLoans() throws IOException {
    Loaded loaded = Loaded.with(documentedMapping(), TestFiles.real("rmbs/dcr.csv"));

    assertThat(loaded.records).hasSize(37_198);
    assertThat(loaded.outOfRange).isEmpty();
    assertThat(loaded.exits()).filteredOn(exit -> exit == Exit.DEFAULT).hasSize(913);
    assertThat(loaded.exits()).filteredOn(exit -> exit == Exit.PREPAID).hasSize(1_595);
    // US unemployment peaked at 10% in October 2009, which confirms the first period.
    assertThat(loaded.records)
        .filteredOn(record -> "10".equals(record.attributes().text("uer_time")))
        .isNotEmpty()
        .allMatch(record -> record.month() == Months.of(2009, 12));
  }

  static String documentedMapping() throws IOException {
    return SharedData.securitisedMapping();
  }
}
