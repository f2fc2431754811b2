package io.rollcast.data.macro.formats.headings;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.macro.formats.MacroContent;
import io.rollcast.data.macro.formats.MacroFiles;
import io.rollcast.data.macro.formats.MacroFilesTest;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts that are told by their structure. All figures are made up; a ~ ends a line. */
class PublishedLayoutsTest {
  private TestFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new TestFiles(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Yr,Qtr,HPI~2018,Q4,210~2019,1,212                                   | hpi US table 3 2018-10 [210.0, 212.0]      |
          Month,Year,Jobless rate (%)~Nov.,2018,5.1~December,2018,5.2(P)      | unemployment US table 1 2018-11 [5.1, 5.2] | footnote
          Year,Month,Day,mortgage rate~2018,3,1,5~2018,3,8,6                  | mortgageRate US table 1 2018-03 [5.5]      |
          Week ending,30-Year Fixed Rate~3/22/2018,5*~3/29/2018,6*            | mortgageRate US table 1 2018-03 [5.5]      | as mortgageRate
          ,unemployment_IN~2018-03-01,5                                       | unemployment IN table 1 2018-03 [5.0]      | for IN
          Date,Unemployment rate in West Virginia~2018-03,5                   | unemployment WV table 1 2018-03 [5.0]      | for WV
          Date,State FIPS,hpi~2018-03,06,300                                  | hpi CA table 1 2018-03 [300.0]             | 06 as CA
          Date,Where,hpi~2018-03,Utah (UT),300                                | hpi UT table 1 2018-03 [300.0]             |
          Date,Region,hpi~2018-03,us_nv,300                                   | hpi NV table 1 2018-03 [300.0]             |
          Date,Region,hpi~2018-03,U.S. total,300                              | hpi US table 1 2018-03 [300.0]             |
          Date,Region,hpi~2018-03,6,300                                       | hpi 6 table 1 2018-03 [300.0]              | No loan joins
          Date,Area Name,CBSA Code,State,hpi~2018-03,Town,12340,UT,300        | hpi 12340 table 1 2018-03 [300.0]          |
          Date,FIPS,hpi~2018-03,49000,300~2018-03,49035,310                   | hpi UT table 1 2018-03 [300.0]             | '49035'
          Utah house prices~Date,Value~2018-03,300                            | hpi UT table 1 2018-03 [300.0]             | taken to be hpi
          Bank of Utah~Date,hpi~2018-03,300                                   | hpi US table 1 2018-03 [300.0]             | Bank of Utah
          Date,Unemployment rate change~2018-03,-1                            | unemploymentRateChange US table 1 2018-03 [-1.0] | own name
          Date,MA~2018-03,7                                                   | MA US table 1 2018-03 [7.0]                |
          ,Daily,Percent~Date,GS2~2018-03,2                                   | GS2 US table 1 2018-03 [2.0]               |
          series_id,year,period,value,footnote_codes~LAUST490000000000003,2018,M12,3~LAUST490000000000003,2018,M13,9, | unemployment UT bls 1 2018-12 [3.0] | Not seasonally
          Series Id:,LASMT491234000000003~Year,Period,Value~2018,M02,3        | unemployment 12340 bls 1 2018-02 [3.0]     | LASMT
          Series Id:,LNS14000006~Unemployment rate~Year,Jan,Feb~2018,7,8      | LNS14000006 US bls 1 2018-01 [7.0, 8.0]    | own name
          Jobless rate~Year,Q1,Q2,Q3,Q4,Annual~2017,,,,4,9~2018,5~Source: BLS | unemployment US table 3 2017-10 [4.0, 5.0] | half years
          Mortgage rates~Month,2017,2018~Dec,4,~Jan,,5~Average,9,9            | mortgageRate US table 1 2017-12 [4.0, 5.0] | as mortgageRate
          Series ID,Dec 2017,Annual 2017,Jan 2018~LASST490000000000003,3,9,4  | unemployment UT table 1 2017-12 [3.0, 4.0] | half years
          Series,43131,43159,43190~hpi,300,301,302                            | hpi US table 1 2018-01 [300.0, 301.0, 302.0] |
          Date,Region,State,hpi~2018-03,West,UT,300~Note: revised, by us      | hpi UT table 1 2018-03 [300.0]             |
          Date,City,MSA,hpi~2018-03,Town,12340,300                            | hpi 12340 table 1 2018-03 [300.0]          |
          ,2018Q1,2018Q2~hpi,300,303                                          | hpi US table 3 2018-01 [300.0, 303.0]      |
          """)
  void readsOneSeries(String text, String series, String warning) {
    MacroContent content = read("upload", text);

    assertThat(described(content)).containsExactly(series);
    if (warning == null) {
      assertThat(Warning.texts(content.files().get(0).warnings())).isEmpty();
    } else {
      assertThat(said(content)).contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Date,Utah,Iowa~2018-03,4,5                              | missing-column     | Utah
          House prices: annual change~Date,Utah,Iowa~2018-03,4,5  | missing-column     | Utah
          State,2018-01,2018-02~Utah,4,5                          | missing-column     | title
          Year,Period,hpi~2018,1,200~2018,2,201                   | ambiguous-date     | months or quarters
          Date,FHFA HPI,Zillow home values~2018-03,200,300        | conflicting-values | Zillow home values
          Year,Month,hpi~2018,14,200                              | bad-row            | 1 to 12
          Date,County,State,hpi~2018-03,Kane,UT,200               | empty-file         | Kane
          Home values~Date,Utah~2018-03,4%                        | bad-row            | percentage
          """)
  void refusesWhatItCannotTell(String text, String code, String words) {
    assertRefused(() -> read("upload", text), code, words);
  }

  @Test
  void theAdjustedFormWinsUnderHeadingsOfTwoRows() {
    String over = "Home price index~,Iowa,,Pacific,~Month,NSA,SA,NSA,SA~2018-03,1,2,3,4";
    String under = "Home price index~Month,Iowa,,Pacific,~,NSA,SA,NSA,SA~2018-03,1,2,3,4";
    for (String text : List.of(over, under)) {
      MacroContent content = read("upload", text);
      assertThat(described(content))
          .containsExactly(
              "hpiNsa IA table 1 2018-03 [1.0]",
              "hpi IA table 1 2018-03 [2.0]",
              "hpiNsa DV_PAC table 1 2018-03 [3.0]",
              "hpi DV_PAC table 1 2018-03 [4.0]");
      assertThat(said(content)).contains("seasonally adjusted one", "'Iowa NSA' as hpiNsa");
    }
  }

  @Test
  void aWorkbookOfWeeklyRatesGivesOnlyItsThirtyYearRate() {
    String sheet =
        """
        ,U.S.,U.S.,30 yr FRM/
        ,15 yr,30 yr,5/1 ARM
        Week,FRM,FRM,spread
        2018-03-01,3,4,1
        2018-03-08,3,5
        """;
    InputFile book = files.bytes(TestFiles.xlsx(workbook -> TestFiles.sheet(workbook, "A", sheet)));

    assertThat(described(MacroFiles.read(List.of(book), FileLimits.DEFAULT, ReadProgress.NONE)))
        .hasSize(3)
        .filteredOn(series -> series.startsWith("mortgageRate"))
        .containsExactly("mortgageRate US freddie-mac 1 2018-03 [4.5]");
  }

  @Test
  void aLocalBlsTableHasItsRateBesideItsCounts() {
    assertThat(
            described(
                read(
                    "upload",
                    "Series Id:,LASST190000000000003~Year,Period,unemployment,unemployment rate"
                        + "~2018,Mar,45000,2.5")))
        .containsExactly(
            "unemploymentLevel IA bls 1 2018-03 [45000.0]", "unemployment IA bls 1 2018-03 [2.5]");
  }

  @Test
  void aMasterFileKeepsStatesAndMetroAreasApart() {
    assertThat(
            described(
                read(
                    "upload",
                    "Year,Month,GEO_Type,GEO_Name,GEO_Code,Index_SA~2018,3,State,IA,.,150"
                        + "~2018,3,CBSA,Town IA,12340,160")))
        .containsExactly(
            "hpi IA freddie-mac 1 2018-03 [150.0]", "hpi 12340 freddie-mac 1 2018-03 [160.0]");
  }

  @Test
  void zillowsAreasAreNotTakenForTheirStatesOrForMetroCodes() {
    String text =
        "RegionID,SizeRank,RegionName,RegionType,StateName,2018-01-31,2018-02-28"
            + "~10001,0,United States,country,,200,201~12340,1,\"New York, NY\",msa,NY,400,401"
            + "~12360,2,12380,zip,NY,500,501";
    MacroContent content = read("Metro_zhvi_month.csv", text);

    assertThat(described(content))
        .containsExactly(
            "hpi US zillow 1 2018-01 [200.0, 201.0]",
            "hpi New York, NY zillow 1 2018-01 [400.0, 401.0]");
    assertThat(said(content)).contains("No loan joins", "'New York, NY'", "'12380'");
    assertRefused(() -> read("Metro_zori_month.csv", text), "missing-column");
  }

  @Test
  void aShortRowLacksItsLastValuesUnlessTheFileWasCutThere() {
    String text = "date,pmms15,pmms30\n2018-03-01,3,4\n2018-04-05,3";
    MacroContent content = read("upload", text);

    assertThat(described(content)).contains("mortgageRate US freddie-mac 1 2018-03 [4.0]");
    assertThat(said(content)).contains("1 row ended before");
    assertRefused(
        () -> MacroFiles.read(List.of(files.text(text)), FileLimits.DEFAULT, ReadProgress.NONE),
        "bad-row",
        "cut short");
  }

  @ParameterizedTest
  @CsvSource({
    "1,AL", "11,DC", "15,HI", "42,PA", "44,RI", "51,VA", "53,WA", "56,WY", "72,PR", "78,VI", "3,"
  })
  void fipsCodesSkipTheUnusedNumbers(String code, String state) {
    assertThat(Places.ofFips(code)).isEqualTo(state);
  }

  private MacroContent read(String name, String text) {
    InputFile file = new InputFile(name, files.text(text.replace('~', '\n') + "\n").path());
    return MacroFiles.read(List.of(file), FileLimits.DEFAULT, ReadProgress.NONE);
  }

  private static List<String> described(MacroContent content) {
    return MacroFilesTest.described(content.series());
  }

  private static String said(MacroContent content) {
    return String.join(" ", Warning.texts(content.files().get(0).warnings()));
  }
}
