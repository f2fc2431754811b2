package io.rollcast.data.macro;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.formats.ReadsFiles;
import io.rollcast.data.macro.formats.MacroContent;
import io.rollcast.data.macro.formats.MacroFiles;
import io.rollcast.data.macro.formats.ScenarioTable;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.ReadProgress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lender's own scenario moves each of its series, or says which it does not. */
class OwnScenarioTest extends ReadsFiles {
  private MacroContent content(String text) {
    return MacroFiles.read(List.of(files.text(text)), FileLimits.DEFAULT, ReadProgress.NONE);
  }

  private MacroContent scenario(String headings, String first, String second) {
    return content(
        "Scenario,Quarter,Unemployment Rate,%s\nSlump,2025Q1,4.2,%s\nSLUMP.,2025Q2,5.5,%s\n"
            .formatted(headings, first, second));
  }

  private static Map<String, Map<String, Double>> paths(MacroContent content) {
    return SupervisoryScenario.of(content.scenarios().get(0), List.of()).paths();
  }

  @ParameterizedTest
  @CsvSource({
    "FHFA HPI, 300, 270, hpi",
    "CoreLogic National Home Price Index, 300, 270, hpi",
    "30-Yr Fixed Mortgage Rate (%), 6.5, 5.5, mortgageRate"
  })
  void aSeriesIsKnownByItsWords(String heading, String first, double second, String series) {
    assertThat(paths(scenario(heading, first, "" + second)).get(series))
        .containsEntry("2025-06", second);
  }

  @ParameterizedTest
  @CsvSource({
    "HPI Growth, 2.5, 1.5",
    "FHFA HPI, -2.5, -4",
    "Ohio HPI, 300, 270",
    "Mortgage Rate Change, 1, 2"
  })
  void aChangeOrARegionIsNamedAndNotTakenForTheNationsLevel(
      String heading, String first, String second) {
    MacroContent content = scenario(heading, first, second);

    assertThat(paths(content)).containsOnlyKeys("unemployment");
    assertThat(content.files().get(0).warnings().get(0).text()).contains(heading, "does not move");
  }

  @Test
  void anotherSeriesMovesIfTheEconomyHasItAndTheRestAreNamed() {
    ScenarioTable table =
        scenario(
                "Prime Rate,Oil Price,Case-Shiller HPI,HPI,CAUR",
                "7.5,70,310,300,9",
                "6.5,60,280,270,11")
            .scenarios()
            .get(0);
    List<PublishedSeries> history =
        content("Date,Prime Rate\n2024-11,7.75\n2024-12,7.5\n").series();
    Map<String, Map<String, Double>> paths = SupervisoryScenario.of(table, history).paths();

    assertThat(paths).containsOnlyKeys("unemployment", "hpi", "primeRate");
    assertThat(paths.get("hpi")).containsEntry("2025-06", 270.0);
    assertThat(paths.get("unemployment")).containsEntry("2025-06", 5.5);
    assertThat(SupervisoryScenario.leftOut(table, history).get(0).text())
        .contains("'Oil Price'", "'Case-Shiller HPI'", "'CAUR'");
  }
}
