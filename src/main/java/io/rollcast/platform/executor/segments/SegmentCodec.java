package io.rollcast.platform.executor.segments;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.AttributeTable;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.Traits;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/**
 * A segment as a row of {@code loan_segment}, in PostgreSQL's binary forms: a COPY tuple on the way
 * in, and {@code record_send} of the same columns on the way out. Each thread reads with an
 * instance of its own.
 */
public final class SegmentCodec {
  /** The columns after the key, in the order written and read. */
  static final String COLUMNS =
      "first_month, length, event_rows, exit, exit_code, disposal, text_attributes,"
          + " packed_attributes, imports, "
          + Field.ALL.stream()
              .map(field -> field.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(", "));

  private static final int KEY_COLUMNS = 3;
  private static final int FIXED_COLUMNS = 9;
  private static final byte JSONB_VERSION = 1;

  /** Dimensions, has-null flag, element type, length and lower bound. */
  private static final int ARRAY_HEADER_BYTES = 20;

  private static final double[] UNKNOWN = {};

  private final LoanRecord scratch = new LoanRecord();
  private AttributeTable lastAttributes = AttributeTable.NONE;

  /** Appends one COPY tuple, or throws {@link java.nio.BufferOverflowException}. */
  static void write(int datasetId, String loanId, StoredSegment stored, ByteBuffer out) {
    HistorySegment segment = stored.segment();
    out.putShort((short) (KEY_COLUMNS + FIXED_COLUMNS + Field.ALL.size()));
    out.putInt(Integer.BYTES).putInt(datasetId);
    writeText(loanId, out);
    out.putInt(Integer.BYTES).putInt(stored.revision());
    SqlType.DATE.write(segment.length() == 0 ? Double.NaN : segment.firstMonth(), out);
    SqlType.SMALLINT.write(segment.length(), out);
    SqlType.BOOLEAN.write(segment.eventRows() ? 1 : 0, out);
    Ending ending = segment.ending();
    writeText(ending == null ? null : ending.exit().key(), out);
    writeText(ending == null ? null : ending.code(), out);
    writeDisposal(ending == null ? Map.of() : ending.disposal(), out);
    out.putInt(-1); // text_attributes, which only release 0.1.0 wrote
    if (segment.attributes().isEmpty()) {
      out.putInt(-1);
    } else {
      out.putInt(segment.attributes().bytes().length).put(segment.attributes().bytes());
    }
    writeArray(SqlType.INTEGER, Arrays.stream(stored.imports()).asDoubleStream().toArray(), out);
    for (Field field : Field.MONTHLY) {
      writeArray(SqlType.of(field), segment.monthly()[field.ordinal()], out);
    }
    for (Field field : Field.STANDING) {
      if (field.kind() == Field.Kind.TEXT) {
        writeText(segment.traits().text(field), out);
      } else {
        SqlType.of(field).write(segment.traits().number(field), out);
      }
    }
  }

  /** A record is its column count, then each column's type, length and value. */
  public StoredSegment read(SegmentRow row) {
    ByteBuffer in = ByteBuffer.wrap(row.record()).position(Integer.BYTES);
    double firstMonth = SqlType.DATE.read(value(in));
    int length = (int) SqlType.SMALLINT.read(value(in));
    boolean eventRows = SqlType.BOOLEAN.read(value(in)) == 1;
    String exit = readText(value(in));
    String code = readText(value(in));
    Map<String, Double> disposal = readJson(value(in), SegmentJson::amount);
    AttributeTable attributes = readAttributes(in);
    double[] byRecord = readArray(SqlType.INTEGER, value(in));
    int[] imports = new int[byRecord.length];
    Arrays.setAll(imports, i -> (int) byRecord[i]);
    double[][] monthly = new double[Field.MONTHLY.size()][];
    for (Field field : Field.MONTHLY) {
      monthly[field.ordinal()] = readArray(SqlType.of(field), value(in));
    }
    for (Field field : Field.STANDING) {
      if (field.kind() == Field.Kind.TEXT) {
        scratch.text(field, readText(value(in)));
      } else {
        scratch.number(field, SqlType.of(field).read(value(in)));
      }
    }
    Ending ending =
        exit == null
            ? null
            : new Ending(Exit.valueOf(exit.toUpperCase(Locale.ROOT)), code, disposal);
    HistorySegment segment =
        new HistorySegment(
            length == 0 ? Months.NONE : (int) firstMonth,
            length,
            Traits.of(scratch),
            monthly,
            ending,
            eventRows,
            attributes);
    return new StoredSegment(segment, row.revision(), imports);
  }

  /** How many of a row's records are from these imports. An origination row is one. */
  static long records(SegmentRow row, IntPredicate imports) {
    ByteBuffer in = ByteBuffer.wrap(row.record()).position(Integer.BYTES);
    SqlType.DATE.read(value(in));
    int length = (int) SqlType.SMALLINT.read(value(in));
    for (int column = 2; column < FIXED_COLUMNS - 1; column++) {
      int bytes = value(in).getInt();
      in.position(in.position() + Math.max(0, bytes));
    }
    double[] byRecord = readArray(SqlType.INTEGER, value(in));
    return byRecord.length == 0
        ? Math.max(1, length)
        : Arrays.stream(byRecord).filter(each -> imports.test((int) each)).count();
  }

  /** From whichever of the two columns has them. */
  private AttributeTable readAttributes(ByteBuffer in) {
    Map<String, List<String>> texts = readJson(value(in), SegmentJson::texts);
    int length = value(in).getInt();
    if (length < 0) {
      return texts.isEmpty() ? AttributeTable.NONE : AttributeTable.ofTexts(texts);
    }
    byte[] packed = new byte[length];
    in.get(packed);
    lastAttributes = AttributeTable.read(packed, lastAttributes);
    return lastAttributes;
  }

  /** Steps over a column's type. */
  private static ByteBuffer value(ByteBuffer in) {
    return in.position(in.position() + Integer.BYTES);
  }

  private static void writeText(@Nullable String text, ByteBuffer out) {
    if (text == null) {
      out.putInt(-1);
    } else {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      out.putInt(bytes.length).put(bytes);
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // the buffer wraps a whole array
  private static @Nullable String readText(ByteBuffer in) {
    int length = in.getInt();
    if (length < 0) {
      return null;
    }
    in.position(in.position() + length);
    return new String(in.array(), in.position() - length, length, StandardCharsets.UTF_8);
  }

  private static void writeDisposal(Map<String, Double> amounts, ByteBuffer out) {
    if (amounts.isEmpty()) {
      out.putInt(-1);
    } else {
      byte[] bytes = SegmentJson.write(amounts);
      out.putInt(bytes.length + 1).put(JSONB_VERSION).put(bytes);
    }
  }

  private static <V> Map<String, V> readJson(ByteBuffer in, Function<JsonParser, V> value) {
    String versioned = readText(in);
    return versioned == null ? Map.of() : SegmentJson.read(versioned.substring(1), value);
  }

  private static void writeArray(SqlType type, double[] values, ByteBuffer out) {
    if (values.length == 0) {
      out.putInt(-1);
      return;
    }
    int nulls = 0;
    for (double value : values) {
      nulls += Double.isNaN(value) ? 1 : 0;
    }
    out.putInt(
        ARRAY_HEADER_BYTES + values.length * Integer.BYTES + (values.length - nulls) * type.bytes);
    out.putInt(1).putInt(nulls > 0 ? 1 : 0).putInt(type.oid).putInt(values.length).putInt(1);
    for (double value : values) {
      type.write(value, out);
    }
  }

  private static double[] readArray(SqlType type, ByteBuffer in) {
    if (in.getInt() < 0) {
      return UNKNOWN;
    }
    double[] values = new double[in.getInt(in.position() + 3 * Integer.BYTES)];
    in.position(in.position() + ARRAY_HEADER_BYTES);
    for (int i = 0; i < values.length; i++) {
      values[i] = type.read(in);
    }
    return values;
  }
}
