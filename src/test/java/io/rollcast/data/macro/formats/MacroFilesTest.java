package io.rollcast.data.macro.formats;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.TestFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All figures here are made up. */
public class MacroFilesTest {
  private static final String FRED =
"""
DATE,UNRATE,TXUR,ATNHPIUS12345Q,GS10
2020-01-01,4,5,100,.
2020-02-01,.,5.5,.,1.5
2020-04-01,6,.,101,.
2020-07-01,.,.,102,.
""";
  private static final String FHFA =
"""
"Town, TX",12345,1999,4,-,-
"Town, TX",12345,2000,1,100.5,( 1.20)
"Town, TX",12345,2000,2,101,( 1.10)
""";
  private static final String LONG =
"""
Series;Region;Month;Value
House Prices;california;2020Q2;1.210,5
House Prices;CA;2020Q1;1.200
Unemployment Rate;USA;Jan-20;3,5%
rent;North;2020-01;-2
""";
  private static final String FED =
"""
Scenario Name,Date,Real GDP growth,Unemployment rate,House Price Index (Level)
Actual,2024 Q4,2,4,300
Bad Times,2025 Q1,-8,6,270
Bad Times,2025 Q2,-6,7,250
""";
  private static final String BLS =
      """
      States and selected areas,,,,,,,,,,
      FIPS Code,State and area,Period,,Population,Civilian labor force,,,,,
      ,,Year,Month,,Total,Percent,Total,Percent,Total,Rate
      37,Los Angeles County,2020,01,9,9,9,9,9,9,8.5
      37,North Carolina,2020,01,9,9,9,9,9,9,3.5
      37,North Carolina,2020,02,–,–,–,–,–,–,–
      37,North Carolina,2020,03,9,9,9,9,9,9,4.5
      A dash means that data are not available.
      """;
  private static final String CENSUS =
"""
List 1
CBSA Code,Metropolitan Division Code,County
11110,,A
22220,22224,B
22220,22224,C
22220,11114,D
""";

  private static final String ACROSS =
      "House prices\nState FIPS,Year,Jan,Feb,Annual\n19,2020,100,101(P),99\n49,2020,90\n";
  private static final String STACKED =
      "Jobless rate\n,,Iowa,,US\nYear,Period,SA,NSA,SA\n2020,M01,3,4,5\n2020,M13,3,4,5\n";

  private TestFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new TestFiles(folder);
  }

  @Test
  void readsFredsColumnsAtTheirOwnFrequencies() {
    assertThat(series(FRED))
        .containsExactly(
            "unemployment US fred 1 2020-01 [4.0, NaN, NaN, 6.0]",
                "unemployment TX fred 1 2020-01 [5.0, 5.5]",
            "hpi 12345 fred 3 2020-01 [100.0, 101.0, 102.0]", "GS10 US fred 1 2020-02 [1.5]");
  }

  @Test
  void averagesWeeks() {
    assertThat(series("observation_date,MORTGAGE30US\n1/23/69,6\n1/30/69,7\n2/6/69,8\n"))
        .containsExactly("mortgageRate US fred 1 1969-01 [6.5, 8.0]");
  }

  @Test
  void readsFhfasFiles() {
    assertThat(series(FHFA)).containsExactly("hpi 12345 fhfa 3 2000-01 [100.5, 101.0]");
    assertThat(series("USA\t2000\t3\t200\nDV_MT\t2000\t3\t150\n"))
        .containsExactly("hpi US fhfa 3 2000-07 [200.0]", "hpi DV_MT fhfa 3 2000-07 [150.0]");
    assertThat(series("state,yr,qtr,index_nsa\nOH,2000,4,99\n"))
        .containsExactly("hpi OH fhfa 3 2000-10 [99.0]");
    assertThat(
            series(
                """
                hpi_type,hpi_flavor,frequency,level,place_name,place_id,yr,period,index_nsa,index_sa
                traditional,purchase-only,monthly,State,Ohio,OH,2000,11,50,51
                traditional,all-transactions,quarterly,State,Ohio,OH,2000,4,99,
                """))
        .containsExactly("hpi OH fhfa 3 2000-10 [99.0]");
  }

  @Test
  void readsBlsStatesButNotTheirParts() {
    MacroContent content =
        MacroFiles.read(
            List.of(files.bytes(TestFiles.xlsx(book -> TestFiles.sheet(book, "S", BLS)))),
            FileLimits.DEFAULT,
            ReadProgress.NONE);

    assertThat(described(content.series()))
        .containsExactly("unemployment NC bls 1 2020-01 [3.5, NaN, 4.5]");
    assertThat(series(BLS)).isEqualTo(described(content.series()));
    assertThat(content.files().get(0).warnings())
        .singleElement()
        .asString()
        .contains("Los Angeles County");
  }

  @Test
  void readsBlsMetroAreas() {
    assertThat(
            series(
                """
                Table 1. Civilian labor force and unemployment by metropolitan area
                LAUS Code,ST FIPS Code,Area FIPS Code,Area,Year,Month,Civilian Labor Force,Employment,Unemployment,Unemployment Rate
                MT4812345000000,48,12345,"Town, TX MSA",2020,01,"1,000",950,50,5.0
                MT4812345000000,48,12345,"Town, TX MSA",2020,02,(n),(n),(n),(n)
                """))
        .containsExactly("unemployment 12345 bls 1 2020-01 [5.0]");
  }

  @Test
  void readsDivisions() {
    assertThat(read(CENSUS).divisions()).isEqualTo(Map.of("22220", List.of("11114", "22224")));
  }

  @Test
  void partsTheFederalReservesHistoryFromItsScenarios() {
    MacroContent content = read(FED);

    assertThat(described(content.series())).contains("hpi US federal-reserve 3 2024-10 [300.0]");
    assertThat(content.scenarios()).extracting(ScenarioTable::title).containsExactly("Bad Times");
    assertThat(described(content.scenarios().get(0).paths()))
        .containsExactly(
            "realGdpGrowth US federal-reserve 3 2025-01 [-8.0, -6.0]",
            "unemployment US federal-reserve 3 2025-01 [6.0, 7.0]",
            "hpi US federal-reserve 3 2025-01 [270.0, 250.0]");
  }

  @Test
  void readsPlainTables() {
    assertThat(series(LONG))
        .containsExactly(
            "hpi CA table 3 2020-01 [1200.0, 1210.5]",
            "unemployment US table 1 2020-01 [3.5]",
            "rent North table 1 2020-01 [-2.0]");
    assertThat(series("series,year,quarter,value\nhpi,2020,Q3,100\n"))
        .containsExactly("hpi US table 3 2020-07 [100.0]");
    assertThat(series("month,state,unemployment\n2020-01,Ohio,4\n"))
        .containsExactly("unemployment OH table 1 2020-01 [4.0]");
  }

  @Test
  void shillersZerosAreNotData() {
    assertThat(series("Date,SP500,PE10\n2020-01-01,10,20\n2020-02-01,11,0.0\n"))
        .containsExactly(
            "SP500 US shiller 1 2020-01 [10.0, 11.0]", "PE10 US shiller 1 2020-01 [20.0]");
  }

  @Test
  void joinsFilesThatAgreeAndRefusesThoseThatDoNot() {
    String first = "DATE,UNRATE\n2020-01-01,4\n2020-02-01,5\n";
    assertThat(described(read(first, "DATE,UNRATE\n2020-02-01,5\n2020-03-01,6\n").series()))
        .containsExactly("unemployment US fred 1 2020-01 [4.0, 5.0, 6.0]");
    assertRefused(
        () -> read(first, "DATE,UNRATE\n2020-02-01,5.1\n"), "conflicting-values", "2020-02");
    assertRefused(() -> read(first + "2020-02-01,5.1\n"), "conflicting-values", "2020-02");
  }

  @Test
  void refusesValuesThatCannotBeRight() {
    assertRefused(() -> read("month,unemployment\n2020-01,0.045\n"), "ambiguous-unit", "fraction");
    assertRefused(
        () -> read("month,hpi\n2020-01,100\n2020-02,0\n"), "bad-row", "line 3", "not positive");
    assertRefused(() -> read("month,hpi\n2020-01,100\n2020-02,1o1\n"), "bad-row", "'1o1'");
    assertRefused(() -> read(FHFA + "\"Town, TX\",12345,2000"), "bad-row", "cut short");
    assertRefused(() -> read("month,value\n2020-01,4\n"), "missing-column", "series");
    assertRefused(() -> read("DATE,UNRATE\n"), "empty-file");
    assertRefused(
        () ->
            MacroFiles.check(
                List.of(files.text("loan_id,month,dpd\n1,2020-01,0\n")), FileLimits.DEFAULT),
        "unrecognised-file",
        "loan tape");
  }

  @Test
  void boundsWhatAFewRowsCanClaim() {
    String sparse =
        IntStream.range(0, 600)
            .mapToObj(i -> "s" + i + ",1800-01,1\ns" + i + ",2299-12,1\n")
            .collect(Collectors.joining());
    assertRefused(() -> read("series,month,value\n" + sparse), "too-many-series");
  }

  @Test
  void aDamagedFileIsReadOrRefused() {
    List<String> samples = List.of(FRED, FHFA, LONG, FED, BLS, CENSUS, ACROSS, STACKED);
    SplittableRandom random = new SplittableRandom(6);
    int refused = 0;
    for (int i = 0; i < 2_400; i++) {
      InputFile file =
          files.bytes(TestFiles.mutate(TestFiles.utf8(samples.get(i % samples.size())), random));
      try {
        MacroFiles.read(List.of(file), FileLimits.DEFAULT, ReadProgress.NONE);
      } catch (Refusal refusal) {
        assertThat(refusal.detail()).contains("upload");
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 2_300);
  }

  private MacroContent read(String... texts) {
    return MacroFiles.read(
        Arrays.stream(texts).map(files::text).toList(), FileLimits.DEFAULT, ReadProgress.NONE);
  }

  private List<String> series(String text) {
    return described(read(text).series());
  }

  public static List<String> described(List<PublishedSeries> all) {
    return all.stream()
        .map(
            s ->
                String.join(
                    " ",
                    s.name(),
                    s.region(),
                    s.source(),
                    "" + s.step(),
                    Months.format(s.firstMonth()),
                    Arrays.toString(s.values())))
        .toList();
  }
}
