package io.rollcast.data.datasets.formats;

import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.NetLoss;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.ReadProgress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Everything that a read gave. */
public final class Loaded implements RecordSink {
  public final List<LoanRecord> records = new ArrayList<>();
  final List<BadRow> badRows = new ArrayList<>();
  final List<Field> outOfRange = new ArrayList<>();
  final List<FileReading> files = new ArrayList<>();
  private final boolean skipping;

  private Loaded(boolean skipping, Mapping mapping, InputFile... inputs) {
    this.skipping = skipping;
    files.addAll(
        LoanFiles.read(
            List.of(inputs), mapping, Precedent.NONE, FileLimits.DEFAULT, this, ReadProgress.NONE));
    LoanFiles.check(
        List.of(inputs), mapping, Precedent.NONE, FileLimits.DEFAULT); // passes whatever was read
  }

  public static Loaded from(InputFile... inputs) {
    return new Loaded(false, Mapping.NONE, inputs);
  }

  /** The mapping is JSON, in which ' may stand for ". */
  static Loaded with(String mapping, InputFile... inputs) {
    return new Loaded(false, mapping(mapping), inputs);
  }

  static Loaded skipping(InputFile... inputs) {
    return new Loaded(true, Mapping.NONE, inputs);
  }

  static Mapping mapping(String json) {
    try {
      return JsonMapper.shared().readValue(json.replace('\'', '"'), Mapping.class);
    } catch (JacksonException e) {
      throw e.getCause() instanceof Refusal refusal ? refusal : e;
    }
  }

  @Override
  public void accept(LoanRecord record, String file, long line) {
    records.add(record.copy());
  }

  @Override
  public void reject(BadRow row) {
    if (!skipping) {
      throw row;
    }
    badRows.add(row);
  }

  @Override
  public boolean skipsBadRows() {
    return skipping;
  }

  @Override
  public void outOfRange(Field field) {
    outOfRange.add(field);
  }

  public FileReading file() {
    return files.get(0);
  }

  List<String> ids() {
    return records.stream().map(LoanRecord::loanId).toList();
  }

  /** All the files' warnings of a kind, a line each. */
  String said(Kind kind) {
    return files.stream()
        .flatMap(file -> file.warnings().stream())
        .filter(warning -> warning.kind() == kind)
        .map(Warning::text)
        .collect(Collectors.joining("\n"));
  }

  /** Null where a month is not known. */
  List<String> months(Field field) {
    return numbers(field).stream()
        .map(month -> month.isNaN() ? null : Months.format(month.intValue()))
        .toList();
  }

  public List<Double> numbers(Field field) {
    return records.stream().map(record -> record.number(field)).toList();
  }

  public List<String> months() {
    return records.stream().map(record -> Months.formatOrNull(record.month())).toList();
  }

  public List<Exit> exits() {
    return records.stream()
        .map(record -> record.ending() == null ? null : record.ending().exit())
        .toList();
  }

  /** The net loss on a loan's last record. */
  public double loss(String loanId) {
    LoanHistory loan =
        LoanHistory.of(records.stream().filter(record -> record.loanId().equals(loanId)).toList());
    return NetLoss.of(loan, loan.size() - 1);
  }

  /** Each record's known values as text, so that a difference shows in a failure. */
  List<String> described() {
    return records.stream().map(Loaded::describe).toList();
  }

  private static String describe(LoanRecord record) {
    StringJoiner text =
        new StringJoiner(" ")
            .add(record.loanId())
            .add(String.valueOf(Months.formatOrNull(record.month())));
    for (Field field : Field.ALL) {
      double number = record.number(field);
      if (record.text(field) != null) {
        text.add(field.key() + "=" + record.text(field));
      } else if (!Double.isNaN(number)) {
        text.add(
            field.key()
                + "="
                + (field.kind() == Field.Kind.MONTH
                    ? Months.format((int) number)
                    : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()));
      }
    }
    if (record.ending() != null) {
      text.add(record.ending().toString());
    }
    return record.attributes().isEmpty() ? text.toString() : text + " " + record.attributes();
  }
}
