package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.Map;

/** Reads a CSV answer as a spreadsheet's user would: by its headings. */
public final class CsvRows {
  private CsvRows() {}

  public static List<Map<String, String>> of(Api.Reply reply) {
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/csv");
    return CsvReader.builder().ofNamedCsvRecord(reply.text()).stream()
        .map(row -> row.getFieldsAsMap())
        .toList();
  }

  public static double sum(List<Map<String, String>> rows, String column) {
    return rows.stream()
        .map(row -> row.get(column))
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .sum();
  }
}
