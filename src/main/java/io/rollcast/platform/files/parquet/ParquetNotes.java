package io.rollcast.platform.files.parquet;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** What pandas and Spark note in a Parquet footer, because Parquet's own types cannot say it. */
final class ParquetNotes {
  private final Map<String, JsonNode> columns = new HashMap<>();
  private JsonNode pandas = MissingNode.getInstance();
  private String sparkZone = "";

  ParquetNotes(FileMetaData footer) {
    for (KeyValue note :
        Objects.requireNonNullElse(footer.getKey_value_metadata(), List.<KeyValue>of())) {
      if (note.isSetValue() && note.getKey().equals("pandas")) {
        pandas = JsonMapper.shared().readTree(note.getValue());
      } else if (note.isSetValue() && note.getKey().equals("org.apache.spark.timeZone")) {
        sparkZone = note.getValue();
      }
    }
    for (JsonNode column : pandas.path("columns")) {
      columns.put(column.path("field_name").asString(""), column);
    }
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
      return ZoneId.of(of(column).path("metadata").path("timezone").asString(sparkZone));
    } catch (DateTimeException unknown) {
      return null;
    }
  }

  private JsonNode of(String column) {
    return columns.getOrDefault(column, MissingNode.getInstance());
  }
}
