package io.rollcast.platform.files.parquet;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/**
 * How a Parquet column's values become text, by the format's LogicalTypes.md. Older writers give
 * only a converted type, and newer ones a logical type too.
 *
 * @param kind how a {@link Cell} is to take the text
 * @param doubts filled as values are read
 */
record ParquetValues(byte kind, Function<ColumnReader, String> text, Set<Warning> doubts) {
  /** Arrow's widest decimal has 76 digits, in 32 bytes. */
  private static final int DECIMAL_DIGITS = 76;

  private static final int DECIMAL_BYTES = 32;

  static ParquetValues of(ParquetTable table, SchemaElement field, ParquetNotes notes) {
    Set<Warning> doubts = new LinkedHashSet<>();
    LogicalType logical = field.isSetLogicalType() ? field.getLogicalType() : new LogicalType();
    ConvertedType converted = field.getConverted_type();
    if (logical.isSetFLOAT16()
        || logical.isSetBSON()
        || logical.isSetGEOMETRY()
        || logical.isSetGEOGRAPHY()
        || converted == ConvertedType.INTERVAL) {
      throw table.unsupported(
          "has a column, "
              + Refusal.quote(field.getName())
              + ", of the type "
              + (logical.isSet() ? logical.getSetField() : converted),
          "write it as text or numbers, or leave it out");
    }
    Function<ColumnReader, String> time = ParquetTimes.of(table, field, logical, notes, doubts);
    if (time != null) {
      return new ParquetValues(Cell.STORED_NUMBER, time, doubts);
    } else if (logical.isSetDECIMAL() || converted == ConvertedType.DECIMAL) {
      int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : field.getScale();
      return new ParquetValues(Cell.STORED_NUMBER, decimals(field.getType(), scale), doubts);
    }
    boolean unsigned =
        logical.isSetINTEGER()
            ? !logical.getINTEGER().isIsSigned()
            : converted != null && converted.name().startsWith("UINT");
    Function<ColumnReader, String> text =
        switch (field.getType()) {
          case BOOLEAN -> in -> Boolean.toString(in.getBoolean());
          case INT32 ->
              in ->
                  unsigned
                      ? Integer.toUnsignedString(in.getInteger())
                      : Integer.toString(in.getInteger());
          case INT64 ->
              in -> unsigned ? Long.toUnsignedString(in.getLong()) : Long.toString(in.getLong());
          case FLOAT -> singles(field.getName(), doubts);
          case DOUBLE -> in -> Floats.plain(in.getDouble());
          case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY, INT96 ->
              logical.isSetUUID() ? ParquetValues::uuid : ParquetValues::string;
        };
    boolean number =
        Set.of(Type.INT32, Type.INT64, Type.FLOAT, Type.DOUBLE).contains(field.getType());
    return new ParquetValues(number ? Cell.STORED_NUMBER : Cell.PLAIN, text, doubts);
  }

  static ToLongFunction<ColumnReader> wholes(Type type) {
    return type == Type.INT32 ? ColumnReader::getInteger : ColumnReader::getLong;
  }

  private static Function<ColumnReader, String> decimals(Type type, int scale) {
    if (scale < 0 || scale > DECIMAL_DIGITS) {
      throw new IllegalArgumentException("No decimal has this scale");
    } else if (type == Type.INT32 || type == Type.INT64) {
      ToLongFunction<ColumnReader> unscaled = wholes(type);
      return in -> Floats.plain(BigDecimal.valueOf(unscaled.applyAsLong(in), scale));
    }
    return in -> {
      byte[] unscaled = in.getBinary().getBytes();
      if (unscaled.length > DECIMAL_BYTES) {
        throw new IllegalArgumentException("No decimal is this long");
      }
      return Floats.plain(new BigDecimal(new BigInteger(unscaled), scale));
    };
  }

  private static Function<ColumnReader, String> singles(String column, Set<Warning> doubts) {
    Warning doubt = FileMessage.SHORT_FLOATS.say(Refusal.quote(column));
    return in -> {
      float value = in.getFloat();
      if (Float.isFinite(value) && Math.ulp(value) > 0.01) {
        doubts.add(doubt);
      }
      return Floats.plain(value);
    };
  }

  private static String uuid(ColumnReader in) {
    ByteBuffer bytes = ByteBuffer.wrap(in.getBinary().getBytes());
    return new UUID(bytes.getLong(), bytes.getLong()).toString();
  }

  /** Bytes that are not UTF-8, such as a hashed id, are shown in hex so that they stay distinct. */
  private static String string(ColumnReader in) {
    byte[] bytes = in.getBinary().getBytes();
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)
        ? text
        : HexFormat.of().formatHex(bytes);
  }
}
