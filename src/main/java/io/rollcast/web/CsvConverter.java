package io.rollcast.web;

import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.util.StreamUtils;
import tools.jackson.databind.JsonNode;

/** Writes a {@link Tabular} answer as CSV. */
final class CsvConverter extends AbstractHttpMessageConverter<Tabular> {
  CsvConverter() {
    super(StandardCharsets.UTF_8, new MediaType("text", "csv"));
  }

  @Override
  protected boolean supports(Class<?> type) {
    return Tabular.class.isAssignableFrom(type);
  }

  @Override
  protected boolean canRead(@Nullable MediaType type) {
    return false;
  }

  @Override
  protected Tabular readInternal(Class<? extends Tabular> type, HttpInputMessage message) {
    throw new UnsupportedOperationException("Tables are only written");
  }

  @Override
  protected void writeInternal(Tabular answer, HttpOutputMessage message) throws IOException {
    Set<String> columns = new LinkedHashSet<>();
    List<?> items = answer.table();
    // Twice over, because the rows together would take several times the answer's memory.
    items.forEach(item -> row(item, columns));
    try (Csv csv = new Csv(StreamUtils.nonClosing(message.getBody()))) {
      csv.row(List.copyOf(columns));
      for (Object item : items) {
        csv.row(columns.stream().map(row(item, columns)::get).toList());
      }
    }
  }

  private static Map<String, Object> row(Object item, Set<String> columns) {
    Map<String, Object> row = new HashMap<>();
    flatten("", StoredJson.JSON.valueToTree(item), columns, row);
    return row;
  }

  private static void flatten(
      String name, JsonNode node, Set<String> columns, Map<String, Object> row) {
    if (node.isObject()) {
      node.forEachEntry(
          (key, value) -> flatten(name.isEmpty() ? key : name + "." + key, value, columns, row));
      return;
    }
    columns.add(name);
    if (!node.isNull()) {
      row.put(
          name,
          node.isNumber()
              ? node.numberValue()
              : node.isArray() ? node.toString() : node.asString());
    }
  }
}
