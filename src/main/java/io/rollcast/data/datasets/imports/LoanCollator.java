package io.rollcast.data.datasets.imports;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.RecordPacker;
import io.rollcast.engine.loan.RecordUnpacker;
import io.rollcast.platform.files.BadRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts each loan's rows in order of month, drops exact duplicates and sets conflicting rows aside.
 * Neither of two conflicting rows is kept, so that the result does not depend on their order.
 */
final class LoanCollator<B extends Consumer<List<LoanRecord>>> {
  /** A row, and another for the same loan and month that differs in a field. */
  record Conflict(
      String loanId,
      int month,
      @Nullable String field,
      int file,
      long line,
      int otherFile,
      long otherLine) {
    static Conflict of(RecordUnpacker.Row row, RecordUnpacker.Row other) {
      LoanRecord record = row.record();
      return new Conflict(
          record.loanId(),
          record.month(),
          record.firstDifference(other.record()),
          row.file(),
          row.line(),
          other.file(),
          other.line());
    }

    BadRow asBadRow(List<String> files) {
      return new BadRow(
          files.get(file),
          line,
          field,
          "loan "
              + Refusal.quote(loanId)
              + " has a different row for "
              + (month == Months.NONE ? "its origination" : Months.format(month))
              + " at line "
              + otherLine
              + " of "
              + Refusal.quote(files.get(otherFile))
              + "; keep one, and send a correction as a later import",
          "");
    }
  }

  private static final Comparator<RecordUnpacker.Row> BY_MONTH =
      Comparator.comparingInt(row -> row.record().month());

  private final RecordUnpacker unpacker;
  private final B batch;
  private final List<RecordUnpacker.Row> rows = new ArrayList<>();

  /** For each month in dispute, a row that contradicts the first one. */
  private final Map<Integer, RecordUnpacker.Row> disputed = new TreeMap<>();

  private List<Conflict> conflicts = new ArrayList<>();
  private String loanId = "";
  private long loaded;
  private long duplicates;

  LoanCollator(RecordPacker packer, B batch) {
    unpacker = new RecordUnpacker(packer);
    this.batch = batch;
  }

  void add(ChunkSorter.Bundle bundle) {
    if (!bundle.key().equals(loanId)) {
      endLoan();
      loanId = bundle.key();
    }
    bundle.forEach((from, to) -> unpacker.unpack(loanId, bundle.bytes(), from, to, this::take));
  }

  private void take(RecordUnpacker.Row row) {
    if (rows.isEmpty() || rows.get(rows.size() - 1).record().month() < row.record().month()) {
      rows.add(row);
      return;
    }
    int place = Collections.binarySearch(rows, row, BY_MONTH);
    if (place < 0) {
      rows.add(-place - 1, row);
    } else if (rows.get(place).record().firstDifference(row.record()) == null) {
      duplicates++;
      unpacker.recycle(row);
    } else {
      conflicts.add(Conflict.of(row, rows.get(place)));
      disputed.putIfAbsent(row.record().month(), row);
    }
  }

  void endLoan() {
    for (RecordUnpacker.Row other : disputed.values()) {
      conflicts.add(
          Conflict.of(rows.remove(Collections.binarySearch(rows, other, BY_MONTH)), other));
    }
    disputed.clear();
    if (!rows.isEmpty()) {
      loaded += rows.size();
      List<LoanRecord> records = new ArrayList<>(rows.size());
      rows.forEach(row -> records.add(row.record()));
      batch.accept(records);
      rows.forEach(unpacker::recycle);
      rows.clear();
    }
  }

  List<Conflict> takeConflicts() {
    List<Conflict> taken = conflicts;
    conflicts = new ArrayList<>();
    return taken;
  }

  B batch() {
    return batch;
  }

  long loaded() {
    return loaded;
  }

  long duplicates() {
    return duplicates;
  }
}
