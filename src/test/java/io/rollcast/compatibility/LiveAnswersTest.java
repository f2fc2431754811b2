package io.rollcast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Holds what the service really answers to each released contract, and each table to its order. */
class LiveAnswersTest {
  /** Release 0.2.0 moved some of 0.1.0's columns, and they stay where it has them. */
  static Stream<Release> withColumns() throws IOException {
    return Release.all().stream().filter(release -> Files.exists(release.columns()));
  }

  @ParameterizedTest
  @MethodSource("withColumns")
  void answersFitEveryContractAndNoColumnHasMoved(Release release) throws IOException {
    Tour tour = release.tour();
    Set<String> faults = new TreeSet<>();
    for (Release promised : Release.all()) {
      JsonNode contract = ContractBreaks.read(Files.readString(promised.contract()));
      for (Tour.Answer answer : tour.answers) {
        JsonNode responses =
            contract
                .path("paths")
                .path(answer.path())
                .path(answer.method().toLowerCase(Locale.ROOT))
                .path("responses");
        JsonNode schema =
            answer.status() < 300
                ? responses.at("/" + answer.status() + "/content/application~1json/schema")
                : responses.at("/default/content/application~1problem+json/schema");
        faults.addAll(
            Conformance.faults(
                contract,
                schema,
                answer.json(),
                promised + " " + answer.method() + " " + answer.path() + " "));
      }
    }
    List<String> tables = Files.readAllLines(release.columns());
    assertThat(tables).hasSizeGreaterThan(100);
    for (String table : tables) {
      String[] parts = table.split("\t", 2);
      String now = tour.headers.getOrDefault(parts[0], "(no table)");
      if (!(now + ",").startsWith(parts[1] + ",")) {
        faults.add(parts[0] + " had the columns\n  " + parts[1] + "\nand has\n  " + now);
      }
    }
    assertThat(faults).as("Mark a new field of a table's row @LaterColumn").isEmpty();
  }

  @Test
  void aDepartureFromASchemaIsFound() {
    JsonNode contract =
        ContractBreaks.read(
            """
            Row: {type: object, required: [name], properties: {name: {type: string}, kind: {type: [string, 'null'], enum: [a]}}}
            Rows: {type: array, items: {anyOf: [{$ref: '#/Row'}, {type: 'null'}]}}
            """);
    JsonNode rows =
        ContractBreaks.read("[{name: x, kind: null, newer: 1}, null, {kind: b}, {name: 1}]");
    assertThat(Conformance.faults(contract, contract.path("Rows"), rows, ""))
        .containsExactly(
            "[] lacks name",
            "[].kind is \"b\", and not one of [\"a\"]",
            "[].name is NUMBER, and not \"string\"");
  }
}
