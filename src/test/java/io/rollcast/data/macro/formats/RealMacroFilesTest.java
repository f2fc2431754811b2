package io.rollcast.data.macro.formats;

import static io.rollcast.platform.files.TestFiles.real;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.ReadProgress;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RealMacroFilesTest {
  @Test
  void readsFredsSeries() {
    MacroContent content = read("UNRATE.csv", "CAUR.csv", "MORTGAGE30US.csv", "FEDFUNDS.csv");

    assertThat(content.series())
        .extracting(s -> s.name() + " " + s.region() + " " + s.source() + " " + s.step())
        .containsExactly(
            "unemployment US fred 1",
            "unemployment CA fred 1",
            "mortgageRate US fred 1",
            "FEDFUNDS US fred 1");
    assertThat(content.series().get(2).firstMonth()).isEqualTo(Months.of(1971, 4));
  }

  @Test
  void readsFhfasIndexes() {
    MacroContent content = read("hpi_at_metro.csv", "hpi_at_state.csv", "hpi_at_us_and_census.csv");

    assertThat(content.series())
        .allMatch(s -> s.name().equals("hpi") && s.step() == 3 && s.firstMonth() % 3 == 0);
    assertThat(content.series())
        .extracting(PublishedSeries::region)
        .contains("US", "DC", "31084")
        .doesNotContain("31080")
        .hasSizeGreaterThan(450);
  }

  @Test
  void readsBlsStatesAndCensusDivisions() {
    MacroContent content = read("ststdsadata.xlsx", "list1_2023.xlsx");

    assertThat(content.series())
        .hasSize(51)
        .allSatisfy(
            state -> {
              assertThat(state.firstMonth()).isEqualTo(Months.of(1976, 1));
              assertThat(state.values()[Months.of(2025, 10) - state.firstMonth()]).isNaN();
            });
    assertThat(content.divisions()).hasSize(13).containsEntry("31080", List.of("11244", "31084"));
  }

  @Test
  void readsTheFederalReservesTables() {
    MacroContent content =
        read(
            "2025-Table_1A_Historic_Domestic.csv",
            "2025-Table_2A_Supervisory_Baseline_Domestic.csv",
            "2025-Table_3A_Supervisory_Severely_Adverse_Domestic.csv");

    assertThat(content.series())
        .hasSize(16)
        .allMatch(s -> s.source().equals(PublishedSeries.FEDERAL_RESERVE));
    assertThat(content.scenarios())
        .extracting(ScenarioTable::title)
        .containsExactly("Supervisory Baseline", "Supervisory Severely Adverse");
    assertThat(content.scenarios().get(1).paths())
        .allMatch(path -> path.values().length == 13 && path.firstMonth() == Months.of(2025, 1))
        .extracting(PublishedSeries::name)
        .contains("hpi", "unemployment", "mortgageRate", "realGdpGrowth");
  }

  @Test
  void leavesOutShillersZeros() {
    assertThat(read("sp500.csv").series())
        .hasSize(9)
        .allSatisfy(series -> assertThat(series.values()).doesNotContain(0));
  }

  private static MacroContent read(String... names) {
    return MacroFiles.read(
        Arrays.stream(names).map(name -> real("macro/" + name)).toList(),
        FileLimits.DEFAULT,
        ReadProgress.NONE);
  }
}
