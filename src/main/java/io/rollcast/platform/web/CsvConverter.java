package io.rollcast.platform.web;

import io.rollcast.platform.StoredJson;
import io.rollcast.platform.executor.tables.Csv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.util.StreamUtils;
import tools.jackson.databind.JsonNode;

/** Writes a {@link Tabular} answer as CSV. */
final class CsvConverter extends AbstractHttpMessageConverter<Tabular> {
  private static final String ROW_TYPE = "rowType";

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
    List<?> totals = answer.totals();
    List<?> items = answer.table();
    // Twice over, because the rows together would take several times the answer's memory.
    totals.forEach(item -> row(item, columns));
    items.forEach(item -> row(item, columns));
    // These come last, so that the others keep the places that they had in release 0.1.0.
    Map<String, Object> last = new LinkedHashMap<>(answer.ofEveryRow());
    if (!totals.isEmpty()) {
      last.put(ROW_TYPE, "total");
    }
    List<String> later = LaterColumns.among(columns, answer, items.isEmpty() ? totals : items);
    later.forEach(columns::remove);
    try (Csv csv = new Csv(StreamUtils.nonClosing(message.getBody()))) {
      csv.row(Stream.of(columns, last.keySet(), later).flatMap(Collection::stream).toList());
      totals.forEach(item -> csv.row(cells(item, columns, last, later)));
      last.replace(ROW_TYPE, "segment");
      items.forEach(item -> csv.row(cells(item, columns, last, later)));
    }
  }

  private static List<Object> cells(
      Object item, Set<String> columns, Map<String, Object> last, List<String> later) {
    Map<String, Object> row = row(item, new HashSet<>());
    return Stream.of(
            columns.stream().map(row::get), last.values().stream(), later.stream().map(row::get))
        .flatMap(cells -> cells)
        .toList();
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
              : node.isArray() ? plainJson(node) : node.asString());
    }
  }

  /** A list stays JSON in its cell, with no exponent in its numbers. */
  private static String plainJson(JsonNode node) {
    if (node.isArray()) {
      return node.valueStream()
          .map(CsvConverter::plainJson)
          .collect(Collectors.joining(",", "[", "]"));
    }
    if (node.isObject()) {
      return node.propertyStream()
          .map(field -> StoredJson.write(field.getKey()) + ":" + plainJson(field.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    return node.isDouble() && Double.isFinite(node.doubleValue())
        ? Csv.cell(node.doubleValue())
        : node.toString();
  }
}
