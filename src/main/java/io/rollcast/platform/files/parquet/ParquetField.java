package io.rollcast.platform.files.parquet;

import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.VersionParser.ParsedVersion;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/** A column that a Parquet file stores, read one row group after another. */
final class ParquetField implements ParquetColumn {
  private static final PrimitiveConverter UNUSED = new PrimitiveConverter() {};

  private final String name;
  private final int index;
  private final ColumnDescriptor descriptor;
  private final ParquetValues values;
  private @Nullable ParquetPages pages;
  private @Nullable ColumnReader reader;
  private boolean started;

  ParquetField(String name, int index, SchemaElement field, ParquetValues values) {
    this.name = name;
    this.index = index;
    this.values = values;
    boolean optional = field.getRepetition_type() == FieldRepetitionType.OPTIONAL;
    PrimitiveType type =
        new PrimitiveType(
            optional ? Repetition.OPTIONAL : Repetition.REQUIRED,
            field.getType() == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(field.getType().name()),
            field.getType_length(),
            field.getName());
    descriptor = new ColumnDescriptor(new String[] {field.getName()}, type, 0, optional ? 1 : 0);
  }

  /** Moves to a row group; the library allows for the known faults of its {@code writer}. */
  void enter(RowGroup group, ParquetBytes bytes, @Nullable ParsedVersion writer) {
    if (pages != null) {
      pages.release();
    }
    pages = new ParquetPages(bytes, group.getColumns().get(index).getMeta_data());
    if (pages.getTotalValueCount() != group.getNum_rows()) {
      throw new IllegalStateException("A column's length is not its row group's");
    }
    reader = new ColumnReaderImpl(descriptor, pages, UNUSED, writer);
    started = false;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public byte kind() {
    return values.kind();
  }

  @Override
  public String next() {
    ColumnReader column = Objects.requireNonNull(reader);
    if (started) {
      column.consume();
    }
    started = true;
    return column.getCurrentDefinitionLevel() < descriptor.getMaxDefinitionLevel()
        ? ""
        : values.text().apply(column);
  }

  @Override
  public List<Warning> warnings() {
    return List.copyOf(values.doubts());
  }
}
