package io.rollcast.platform.executor.segments;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * A segment's two flat JSON objects. By Jackson's core alone, since its mapper needs annotations of
 * which Spark has another version.
 */
final class SegmentJson {
  private static final JsonFactory JSON = new JsonFactory();

  private SegmentJson() {}

  static byte[] write(Map<String, Double> amounts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
      out.writeStartObject();
      amounts.forEach((name, amount) -> out.writeNumberProperty(name, amount.doubleValue()));
      out.writeEndObject();
    }
    return bytes.toByteArray();
  }

  /** {@code value} is called at each value's first token, and reads to its last. */
  static <V> Map<String, V> read(String object, Function<JsonParser, V> value) {
    Map<String, V> values = new LinkedHashMap<>();
    try (JsonParser in = JSON.createParser(ObjectReadContext.empty(), object)) {
      in.nextToken();
      for (String name = in.nextName(); name != null; name = in.nextName()) {
        in.nextToken();
        values.put(name, value.apply(in));
      }
    }
    return values;
  }

  /** One that is not finite was written as text. */
  static Double amount(JsonParser in) {
    return Double.valueOf(in.getString());
  }

  /** Null where a month has none. */
  static List<String> texts(JsonParser in) {
    List<String> texts = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      texts.add(in.getValueAsString());
    }
    return texts;
  }
}
