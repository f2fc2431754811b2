package io.rollcast.platform.files.parquet;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import java.util.List;

/** A column of a Parquet table: one that the file stores, or one that its notes or folder imply. */
interface ParquetColumn {
  String name();

  /** How a {@link Cell} is to take the text. */
  byte kind();

  /** The next record's value; empty for null. */
  String next();

  /** Doubts about the values read so far. */
  default List<Warning> warnings() {
    return List.of();
  }

  /** The value that a folder such as month=2024-01 gives to all the records in it. */
  record Partition(String name, String value) implements ParquetColumn {
    @Override
    public byte kind() {
      return Cell.PLAIN;
    }

    @Override
    public String next() {
      return value;
    }
  }

  /** An index of evenly spaced numbers, of which pandas stores only the start and the step. */
  final class Range implements ParquetColumn {
    private final String name;
    private final long step;
    private long value;

    Range(String name, long start, long step) {
      this.name = name;
      this.step = step;
      value = start - step;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public byte kind() {
      return Cell.STORED_NUMBER;
    }

    @Override
    public String next() {
      value += step;
      return Long.toString(value);
    }
  }
}
