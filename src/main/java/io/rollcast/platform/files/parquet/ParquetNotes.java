package io.rollcast.platform.files.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.flatbuf.Duration;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Timestamp;
import org.apache.arrow.flatbuf.Type;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * What pandas, Arrow and Spark note in a Parquet footer, because Parquet's own types cannot say it.
 */
final class ParquetNotes {
  private static final Map<String, Long> PANDAS_DURATIONS =
      Map.of(
          "timedelta64[s]", 1L,
          "timedelta64[ms]", 1_000L,
          "timedelta64[us]", 1_000_000L,
          "timedelta64[ns]", 1_000_000_000L);

  /** Ticks a second, by the number of Arrow's TimeUnit. */
  private static final List<Long> ARROW_UNITS = List.of(1L, 1_000L, 1_000_000L, 1_000_000_000L);

  private final Map<String, JsonNode> columns = new HashMap<>();
  private final Map<String, String> arrowZones = new HashMap<>();
  private final Map<String, Long> arrowDurations = new HashMap<>();
  private JsonNode pandas = MissingNode.getInstance();
  private String sparkZone = "";

  ParquetNotes(FileMetaData footer) {
    for (KeyValue note :
        Objects.requireNonNullElse(footer.getKey_value_metadata(), List.<KeyValue>of())) {
      if (note.isSetValue() && note.getKey().equals("pandas")) {
        pandas = JsonMapper.shared().readTree(note.getValue());
      } else if (note.isSetValue() && note.getKey().equals("org.apache.spark.timeZone")) {
        sparkZone = note.getValue();
      } else if (note.isSetValue() && note.getKey().equals("ARROW:schema")) {
        readArrow(note.getValue(), footer.getSchemaSize());
      }
    }
    for (JsonNode column : pandas.path("columns")) {
      columns.put(column.path("field_name").asString(""), column);
    }
  }

  /** pyarrow, Polars and R's arrow leave their schema as a message of Arrow's own, in Base64. */
  private void readArrow(String note, int mostFields) {
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getMimeDecoder().decode(note)).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.getInt() == -1) { // since Arrow 0.15, this mark comes before the message's length
      bytes.getInt();
    }
    Schema schema = (Schema) Message.getRootAsMessage(bytes.slice()).header(new Schema());
    for (int i = 0; i < Math.min(schema.fieldsLength(), mostFields); i++) {
      Field field = schema.fields(i);
      if (field.typeType() == Type.Duration) {
        arrowDurations.put(
            field.name(), ARROW_UNITS.get(((Duration) field.type(new Duration())).unit()));
      } else if (field.typeType() == Type.Timestamp) {
        String zone = ((Timestamp) field.type(new Timestamp())).timezone();
        if (zone != null) {
          arrowZones.put(field.name(), zone);
        }
      }
    }
  }

  /** The ticks in a second of a column of durations; null for any other column. */
  @Nullable Long durationTicks(String column) {
    return arrowDurations.getOrDefault(column, PANDAS_DURATIONS.get(pandasType(column)));
  }

  /** A data frame's index: each a stored column's name, or a range's description. */
  Iterable<JsonNode> indexes() {
    return pandas.path("index_columns");
  }

  /** Such as period[M] or timedelta64[ns]; empty if pandas did not write the file. */
  String pandasType(String column) {
    return of(column).path("numpy_type").asString("");
  }

  /** The time zone in which the writer saw the column's instants; null if it does not say. */
  @Nullable ZoneId zone(String column) {
    try {
      String otherwise = arrowZones.getOrDefault(column, sparkZone);
      return ZoneId.of(of(column).path("metadata").path("timezone").asString(otherwise));
    } catch (DateTimeException unknown) {
      return null;
    }
  }

  private JsonNode of(String column) {
    return columns.getOrDefault(column, MissingNode.getInstance());
  }
}
