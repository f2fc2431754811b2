package io.rollcast.modelling.models;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.rollcast.platform.StoredJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What fuzzing found in model imports, and its neighbours. */
class EditedExportsTest {
  @Test
  void everyFamilysExportIsAccepted() {
    EditedExports.ORIGINALS.forEach(
        export ->
            assertThatCode(() -> EditedExports.use(export))
                .as(export.at("/version/model").asString())
                .doesNotThrowAnyException());
  }

  @Test
  void anInputWithNoTypeIsRefusedHoweverLittleItMatters() {
    int tried = 0;
    for (var original : EditedExports.ORIGINALS) {
      for (int i = 0; i < original.at("/parameters/inputs").size(); i++, tried++) {
        ObjectNode export = original.deepCopy();
        export.withObject("/parameters/inputs/" + i).remove("type");
        assertRefused(() -> EditedExports.use(export), "invalid-export");
      }
    }
    assertThat(tried).isGreaterThan(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grey   | /parameters            | stepMonths     | 0
          arima  | /parameters            | matrices       | []
          arima  | /parameters/matrices/1 | 1              | [1]
          grey   | /parameters            | pooled         | [[]]
          regime | /parameters            | regimeOfPeriod | []
          regime | /parameters/counts/0/1 | 1              | -1
          cox    | /version/equations/0   | coefficients   | null
          """)
  void aSealedExportThatWouldNotWorkIsRefused(
      String model, String parent, String field, String value) {
    ObjectNode export =
        EditedExports.ORIGINALS.stream()
            .filter(each -> each.at("/version/model").asString().equals(model))
            .findFirst()
            .orElseThrow()
            .deepCopy();
    if (export.at(parent) instanceof ArrayNode items) {
      items.set(Integer.parseInt(field), StoredJson.JSON.readTree(value));
    } else {
      export.withObject(parent).set(field, StoredJson.JSON.readTree(value));
    }
    assertRefused(() -> EditedExports.use(export), "invalid-export");
  }
}
