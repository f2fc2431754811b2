package io.rollcast.data.macro;

import static io.rollcast.MockPublishers.answer;
import static io.rollcast.platform.files.TestFiles.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import io.rollcast.Api;
import io.rollcast.MockPublishers;
import io.rollcast.TestService;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class MacroRefreshTest {
  private final Api api = TestService.api();
  private final String economy = Api.fresh("economy");
  @AutoClose private final MockPublishers publishers = MockPublishers.open();

  private Api.Reply refresh(String body) {
    return api.post("/macro/refresh?wait=60&economy=" + economy, body);
  }

  @Test
  void allTheFilesAreOneImportAndOnlyNewsMakesAnother() {
    JsonNode report = api.result(refresh(""));

    assertThat(report.path("files")).hasSize(7);
    assertThat(report.path("series").toString())
        .isEqualTo("{\"hpi\":3,\"mortgageRate\":1,\"unemployment\":2}");
    assertThat(report.path("metroAreasWithDivisions").asInt()).isEqualTo(1);
    assertThat(
            api.get("/macro/series/mortgageRate/US?economy=" + economy)
                .ok()
                .at("/values/2020-01")
                .asDouble())
        .isEqualTo(3.5);
    assertThat(api.result(refresh("{}")).path("revision").asInt()).isEqualTo(1);

    publishers.serve(
        "national-unemployment", answer(200, utf8("observation_date,UNRATE\n2020-03-01,6\n")));
    JsonNode later = api.result(refresh(""));

    assertThat(later.path("revision").asInt()).isEqualTo(2);
    assertThat(later.path("series").toString()).isEqualTo("{\"unemployment\":1}");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(answer(503, utf8("Busy")), "HTTP 503"),
        Arguments.of(
            answer(200, utf8("\ufeff\n <div>Access denied, 2020-01, 4</div>")), "A web page"),
        Arguments.of(answer(200, new byte[0]), "is empty"),
        Arguments.of(
            answer(200, utf8("observation_date,MORTGAGE30US\n2020-01-02,3\n2020-01-09,high\n")),
            "line 3"),
        Arguments.of(
            answer(200, MockPublishers.FILES.get("national-unemployment")), "other series"));
  }

  /** It is the last file, so all the others have come. */
  @ParameterizedTest
  @MethodSource("faults")
  void oneFaultyFileStoresNone(HttpHandler fault, String words) {
    publishers.serve("mortgage-rate", fault);

    assertThat(refresh("").failure("download-failed").path("detail").asString())
        .contains(
            "Freddie Mac's 30-year mortgage rate",
            MockPublishers.address("mortgage-rate"),
            words,
            "rollcast.macro.sources.mortgage-rate",
            "POST /macro/imports")
        .doesNotContain("secret");
    assertThat(publishers.calls()).hasSize(words.equals("HTTP 503") ? 9 : 7);
    api.get("/macro/imports/1?economy=" + economy).problem(404, "revision-not-found");
  }

  @Test
  void aRequestCannotNameAnAddress() {
    String address = MockPublishers.address("other");

    refresh("{'url': '" + address + "'}").problem(422, "unknown-field");
    assertThat(api.post("/macro/refresh?url=" + address, "").json().path("code").asString())
        .isEqualTo("unknown-parameter");
    assertThat(publishers.calls()).isEmpty();
  }
}
