package io.rollcast.platform.files.parquet;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Parquet's dates and times as text. A timestamp gives its day, as in a workbook. */
final class ParquetTimes {
  private static final long SECONDS_A_DAY = 86_400;
  private static final long NANOS = 1_000_000_000;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private ParquetTimes() {}

  /** Null if the column holds no dates or times. */
  static @Nullable Function<ColumnReader, String> of(
      ParquetTable table,
      SchemaElement field,
      LogicalType logical,
      ParquetNotes notes,
      Set<Warning> doubts) {
    String name = field.getName();
    ConvertedType converted = field.getConverted_type();
    ToLongFunction<ColumnReader> ticks = ParquetValues.wholes(field.getType());
    long convertedTicks = String.valueOf(converted).endsWith("MILLIS") ? 1_000 : 1_000_000;
    if (field.getType() == Type.INT96) {
      return days(ParquetTimes::int96Seconds, notes.zone(name), name, doubts);
    } else if (logical.isSetDATE() || converted == ConvertedType.DATE) {
      return in -> LocalDate.ofEpochDay(ticks.applyAsLong(in)).toString();
    } else if (logical.isSetTIMESTAMP() || String.valueOf(converted).startsWith("TIMESTAMP_")) {
      boolean newer = logical.isSetTIMESTAMP();
      long second = newer ? ticksASecond(logical.getTIMESTAMP().getUnit()) : convertedTicks;
      boolean local = newer && !logical.getTIMESTAMP().isIsAdjustedToUTC();
      return days(
          in -> Math.floorDiv(in.getLong(), second),
          local ? ZoneOffset.UTC : notes.zone(name),
          name,
          doubts);
    } else if (logical.isSetTIME() || String.valueOf(converted).startsWith("TIME_")) {
      long second =
          logical.isSetTIME() ? ticksASecond(logical.getTIME().getUnit()) : convertedTicks;
      if (notes.durationTicks(name) != null) {
        return inDays(ticks, second); // fastparquet stores a duration as a time of day
      }
      return in -> LocalTime.MIDNIGHT.plusSeconds(ticks.applyAsLong(in) / second).toString();
    }
    if (field.getType() != Type.INT64) {
      return null;
    }
    Long second = notes.durationTicks(name);
    return second != null ? inDays(ticks, second) : ofPeriods(table, name, notes.pandasType(name));
  }

  /** The least long is pandas' mark of a missing time. */
  private static Function<ColumnReader, String> inDays(
      ToLongFunction<ColumnReader> ticks, long ticksASecond) {
    return in -> {
      long duration = ticks.applyAsLong(in);
      return duration == Long.MIN_VALUE
          ? ""
          : Floats.plain((double) duration / ticksASecond / SECONDS_A_DAY);
    };
  }

  /** pandas stores a period as its count from 1970. */
  private static @Nullable Function<ColumnReader, String> ofPeriods(
      ParquetTable table, String name, String type) {
    if (!type.startsWith("period[")) {
      return null;
    }
    return switch (type) {
      case "period[D]" -> in -> LocalDate.ofEpochDay(in.getLong()).toString();
      case "period[M]" -> in -> YearMonth.of(1970, 1).plusMonths(in.getLong()).toString();
      case "period[Q-DEC]" ->
          in ->
              (1970 + Math.floorDiv(in.getLong(), 4)) + "Q" + (Math.floorMod(in.getLong(), 4) + 1);
      case "period[Y-DEC]", "period[A-DEC]" -> in -> Long.toString(1970 + in.getLong());
      default ->
          throw table.unsupported(
              "has a column, " + Refusal.quote(name) + ", of the type " + Refusal.quote(type),
              "write it as dates");
    };
  }

  /** Midnight on the first of a month in Berlin is still the month before in UTC. */
  private static Function<ColumnReader, String> days(
      ToLongFunction<ColumnReader> seconds,
      @Nullable ZoneId zone,
      String name,
      Set<Warning> doubts) {
    Warning doubt = FileMessage.NO_TIME_ZONE.say(Refusal.quote(name));
    return in -> {
      long second = seconds.applyAsLong(in);
      if (zone == null && second % SECONDS_A_DAY != 0) {
        doubts.add(doubt);
      }
      return LocalDate.ofInstant(
              Instant.ofEpochSecond(second), zone == null ? ZoneOffset.UTC : zone)
          .toString();
    };
  }

  /** Spark's default timestamp: the nanoseconds of the day, then the Julian day. */
  private static long int96Seconds(ColumnReader in) {
    ByteBuffer bytes = ByteBuffer.wrap(in.getBinary().getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    return Math.floorDiv(bytes.getLong(), NANOS)
        + (bytes.getInt() - JULIAN_DAY_OF_1970) * SECONDS_A_DAY;
  }

  private static long ticksASecond(TimeUnit unit) {
    if (unit.isSetMILLIS()) {
      return 1_000;
    }
    return unit.isSetMICROS() ? 1_000_000 : NANOS;
  }
}
