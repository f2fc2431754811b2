package io.rollcast.platform;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.rollcast.warnings.Ranked;
import io.rollcast.warnings.RankedWarning;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** JSON as it is kept in the database. Its settings are part of the stored format, not of HTTP. */
public final class StoredJson {
  public static final JsonMapper JSON =
      JsonMapper.builder()
          .addMixIn(Ranked.class, Unranked.class)
          .addMixIn(RankedWarning.class, Stepless.class)
          .build();

  @JsonIgnoreProperties("rankedWarnings")
  private interface Unranked {}

  @JsonIgnoreProperties("steps")
  private interface Stepless {}

  /** What a character of a stored result takes, as text and then as records, maps and numbers. */
  public static final long BYTES_A_CHARACTER = 4;

  private static final int WORTH_A_CLAIM = 2048;

  private StoredJson() {}

  public static String write(Object value) {
    return JSON.writeValueAsString(value);
  }

  public static <T> T read(String json, Class<T> type) {
    // The command line and the start-up read it too, outside any budget.
    if (json.length() > WORTH_A_CLAIM && WorkContext.current() != null) {
      Memory.allow(BYTES_A_CHARACTER * json.length());
    }
    return JSON.readValue(json, type);
  }

  /**
   * A record with the fields of one map or record, replaced by those that another has. A field that
   * the record lacks is a programming error, since its value would be dropped.
   */
  public static <T extends Record> T merge(Object under, Object over, Class<T> type) {
    return JSON.treeToValue(fields(under, type).setAll(fields(over, type)), type);
  }

  private static ObjectNode fields(Object source, Class<? extends Record> type) {
    ObjectNode fields = JSON.valueToTree(source);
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
