package io.rollcast.platform.files.parquet;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.archive.Unpacker;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import tools.jackson.databind.JsonNode;

/** Lays out a Parquet file's columns as its writer would have written them to CSV. */
final class ParquetColumns {
  /** Spark, DuckDB and pyarrow keep a partition's column only in its folder's name. */
  private static final Pattern PARTITION = Pattern.compile("/([^/=]+)=([^/]*)(?<!\\.zip)(?=/)");

  private static final Pattern UNNAMED_INDEX =
      Pattern.compile("__index_level_[0-9]+__|__null_dask_index__");

  private ParquetColumns() {}

  static List<ParquetColumn> of(ParquetTable table, FileMetaData footer) {
    List<SchemaElement> fields = footer.getSchema().subList(1, footer.getSchemaSize());
    requireFlat(table, footer, fields);
    ParquetNotes notes = new ParquetNotes(footer);
    List<ParquetColumn> columns = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      SchemaElement field = fields.get(i);
      String name = UNNAMED_INDEX.matcher(field.getName()).matches() ? "" : field.getName();
      columns.add(new ParquetField(name, i, field, ParquetValues.of(table, field, notes)));
    }
    List<ParquetColumn> stored = List.copyOf(columns);
    List<String> names = fields.stream().map(SchemaElement::getName).toList();
    int front = 0;
    for (JsonNode index : notes.indexes()) { // pyarrow stores them last
      if (index.isString() && names.contains(index.asString())) {
        ParquetColumn column = stored.get(names.indexOf(index.asString()));
        columns.remove(column);
        columns.add(front++, column);
      } else if (isNamedRange(index, footer.getNum_rows())
          && !names.contains(index.path("name").asString())) {
        columns.add(
            front++,
            new ParquetColumn.Range(
                index.path("name").asString(),
                index.path("start").asLong(),
                index.path("step").asLong()));
      }
    }
    for (Matcher folder = PARTITION.matcher(table.file()); folder.find(); ) {
      String name = unescaped(folder.group(1));
      String value = unescaped(folder.group(2));
      if (names.stream().noneMatch(name::equalsIgnoreCase)) {
        columns.add(
            new ParquetColumn.Partition(
                name, value.equals("__HIVE_DEFAULT_PARTITION__") ? "" : value));
      }
    }
    return columns;
  }

  /** A part of a larger table keeps the whole's notes, whose range then does not fit it. */
  private static boolean isNamedRange(JsonNode index, long rows) {
    if (!index.path("name").isString()) {
      return false;
    }
    double span = index.path("stop").asLong() - (double) index.path("start").asLong();
    return Math.ceil(span / index.path("step").asLong()) == rows;
  }

  private static void requireFlat(
      ParquetTable table, FileMetaData footer, List<SchemaElement> fields) {
    for (SchemaElement field : fields) {
      if (field.getNum_children() > 0
          || field.getRepetition_type() == FieldRepetitionType.REPEATED) {
        throw table.unsupported(
            "has a list, map or struct in its column " + Refusal.quote(field.getName()),
            "flatten that column or leave it out");
      }
    }
    if (fields.size() > table.limits().columns()) {
      throw new Refusal(
          "too-many-columns",
          Refusal.quote(table.file())
              + " has more than "
              + table.limits().columns()
              + " columns; remove those not needed.");
    }
    if (footer.getRow_groups().stream().anyMatch(rows -> rows.getColumnsSize() != fields.size())) {
      throw Unpacker.damaged(table.file());
    }
  }

  private static String unescaped(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?![0-9A-Fa-f]{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }
}
