package io.rollcast.data.datasets.formats;

import static io.rollcast.data.datasets.formats.AgencyRows.acquisition;
import static io.rollcast.data.datasets.formats.AgencyRows.freddieOrigination;
import static io.rollcast.data.datasets.formats.AgencyRows.freddiePerformance;
import static io.rollcast.data.datasets.formats.AgencyRows.performance;
import static io.rollcast.data.datasets.formats.AgencyRows.single;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.SharedData;
import io.rollcast.TestService;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Published layouts, from the upload through storage to what a user reads back. */
class AgencyImportTest {
  private final Api api = TestService.api();
  private final String path = "/datasets/" + Api.fresh("agency");
  private final String imports = path + "/imports?wait=60";

  @Test
  void keepsFanniesWorkedLoss() {
    api.result(
        api.upload(
            imports,
            single(108, "")
                + single(
                    108,
                    "3=102013 9= 12=0.00 16= 40=XX 42= 44=09 45=102013 46=161950.86 51=122010"
                        + " 52=102013 53=082014 54=10000 55=9000 57=-13.08 58=300 59=120000"
                        + " 60=2077.75")));

    JsonNode disposal = api.get(path + "/loans/900000000001").ok().at("/history/1");

    assertThat(disposal.path("state").asString()).isEqualTo("DEFAULT");
    assertThat(disposal.path("netLoss").asDouble()).isEqualTo(84_545.83);
  }

  @ParameterizedTest
  @CsvSource({
    "32, 15=99575.03 16=1733.83 17=-21753.40",
    "35, 15=-99575.03 16=-1733.83 17=21753.40"
  })
  void keepsFreddiesWorkedLossUnderEitherSigns(int width, String amounts) {
    api.result(
        api.upload(
            imports,
            Api.Part.file(
                "time.txt",
                freddiePerformance(width, "")
                    + freddiePerformance(
                        width,
                        "2=201505 3=0.00 4=RA 9=09 10=201505 13=201306 27=125811.69 28=13021.51 "
                            + amounts)),
            Api.Part.file("origination.txt", freddieOrigination(31, "2=201004 20=F10Q19999999"))));

    JsonNode loan = api.get(path + "/loans/F10Q19999999").ok();

    assertThat(loan.path("originalLtv").asDouble()).isEqualTo(75);
    assertThat(loan.has("creditScore")).isFalse();
    assertThat(loan.at("/history/1/zeroBalanceCode").asString()).isEqualTo("09");
    assertThat(loan.at("/history/1/netLoss").asDouble()).isEqualTo(59_277.74);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void joinsAcquisitionAndPerformanceSentApart(boolean acquisitionFirst) {
    List<String> files = List.of(acquisition(25, ""), performance(31, ""));
    api.result(api.upload(imports, files.get(acquisitionFirst ? 0 : 1)));
    JsonNode report = api.result(api.upload(imports, files.get(acquisitionFirst ? 1 : 0)));

    JsonNode loan = api.get(path + "/loans/900000000001").ok();

    assertThat(report.path("warnings")).isEmpty();
    assertThat(loan.path("creditScore").asInt()).isEqualTo(690);
    assertThat(loan.at("/history/0/state").asString()).isEqualTo("D60");
  }

  @Test
  void refusesMonthlyAgencyRowsWhereTheStepIsAQuarter() {
    Api.Part quarterly = Api.Part.mapping("{\"step\": \"quarter\"}");
    Api.Part agency = Api.Part.file("performance.txt", performance(31, ""));
    assertThat(api.upload(imports, agency, quarterly).problem(422, "step-mismatch"))
        .contains("performance.txt");

    api.result(
        api.upload(
            imports, Api.Part.file("tape.csv", "loan_id,month,dpd\nA,2020Q1,0\n"), quarterly));

    api.upload(imports, agency).problem(422, "step-mismatch");
    api.upload(imports, agency, Api.Part.mapping("{}")).problem(422, "step-mismatch");
  }

  /** The counts are pandas's, after drop_duplicates. */
  @Test
  void importsSecuritisedLoansWithTheDocumentedMappingAlone() throws IOException {
    JsonNode report =
        api.result(
            api.upload(
                imports,
                Api.Part.file(SharedData.file("rmbs/dcr.csv")),
                Api.Part.mapping(MappingTest.documentedMapping())));

    JsonNode transitions = api.get(path + "/transitions").ok();

    assertThat(report.path("loans").asInt()).isEqualTo(2_995);
    assertThat(report.path("loanMonths").asInt()).isEqualTo(37_173);
    assertThat(report.at("/rows/duplicates").asInt()).isEqualTo(25);
    List<String> states = Api.texts(transitions.path("states"));
    JsonNode fromCurrent = transitions.path("counts").path(states.indexOf("CURRENT"));
    assertThat(
            Stream.of("CURRENT", "PREPAID", "DEFAULT")
                .map(to -> fromCurrent.path(states.indexOf(to)).asInt()))
        .containsExactly(34_665, 1_595, 913);
  }
}
