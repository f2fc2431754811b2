package io.rollcast.platform;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.WarningJson;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** JSON as it is kept in the database. Its settings are part of the stored format, not of HTTP. */
public final class StoredJson {
  public static final JsonMapper JSON =
      JsonMapper.builder()
          .addMixIn(Ranked.class, Unranked.class)
          .addModule(WarningJson.module())
          .addMixIn(RankedWarning.class, Stepless.class)
          .build();

  @JsonIgnoreProperties("rankedWarnings")
  private interface Unranked {}

  @JsonIgnoreProperties("steps")
  private interface Stepless {}

  /** What a character of a stored result takes, as text and then as records, maps and numbers. */
  public static final long BYTES_A_CHARACTER = 4;

  private static final int WORTH_A_CLAIM = 2048;

  /** A stored document's first field, if it has warnings. Releases before 0.3.0 wrote none. */
  private static final String WARNING_VALUES = "warningValues";

  private StoredJson() {}

  /** For the database: with its warnings' values. {@link #JSON} writes only their text. */
  public static String write(Object value) {
    WarningJson warnings = new WarningJson(List.of());
    String json = warnings.gathering(JSON.writer()).writeValueAsString(value);
    if (warnings.values().isEmpty()) {
      return json;
    }
    if (json.charAt(0) != '{') {
      throw new IllegalArgumentException("Warnings are stored in an object, beside their values");
    }
    String values = JSON.writeValueAsString(warnings.values());
    return "{\"" + WARNING_VALUES + "\":" + values + "," + json.substring(1);
  }

  public static <T> T read(String json, Class<T> type) {
    // The command line and the start-up read it too, outside any budget.
    if (json.length() > WORTH_A_CLAIM && WorkContext.current() != null) {
      Memory.allow(BYTES_A_CHARACTER * json.length());
    }
    return reader(JSON.createParser(json), type).readValue(json);
  }

  /** The caller claims the memory. */
  public static <T> T read(byte[] json, Class<T> type) {
    return reader(JSON.createParser(json), type).readValue(json);
  }

  /** JSON from outside, whose warnings have only their text. */
  public static <T> T readText(JsonNode json, Class<T> type) {
    return new WarningJson(List.of()).supplying(JSON.reader()).treeToValue(json, type);
  }

  private static ObjectReader reader(JsonParser opening, Class<?> type) {
    List<WarningJson.Values> stored = List.of();
    try (opening) {
      if (opening.nextToken() == JsonToken.START_OBJECT
          && WARNING_VALUES.equals(opening.nextName())) {
        opening.nextToken();
        stored =
            JSON.readerForListOf(WarningJson.Values.class)
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readValue(opening);
      }
    }
    return new WarningJson(stored).supplying(JSON.readerFor(type));
  }

  /**
   * A record with the fields of one map or record, replaced by those that another has. A field that
   * the record lacks is a programming error, since its value would be dropped.
   */
  public static <T extends Record> T merge(Object under, Object over, Class<T> type) {
    WarningJson warnings = new WarningJson(List.of());
    ObjectWriter writer = warnings.gathering(JSON.writer());
    ObjectNode merged = fields(writer, under, type).setAll(fields(writer, over, type));
    return warnings.supplying(JSON.reader()).treeToValue(merged, type);
  }

  private static ObjectNode fields(
      ObjectWriter writer, Object source, Class<? extends Record> type) {
    ObjectNode fields = writer.valueToTree(source);
    if (!type.isInstance(source)) {
      Set<String> unknown = new TreeSet<>(fields.propertyNames());
      Stream.of(type.getRecordComponents()).forEach(known -> unknown.remove(known.getName()));
      if (!unknown.isEmpty()) {
        throw new IllegalArgumentException(type.getSimpleName() + " has no " + unknown);
      }
    }
    return fields;
  }

  /** SHA-256 of a value's JSON, whatever the order of its maps. */
  public static String fingerprint(Object value) {
    return HexFormat.of()
        .formatHex(
            sha256()
                .digest(
                    JSON.writer()
                        .with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                        .writeValueAsBytes(value)));
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
