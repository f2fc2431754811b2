package io.rollcast.platform.files.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.ArrayRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/**
 * A filled cell of an .xls sheet. Rows and columns count from 0.
 *
 * @param text null if it holds the number
 * @param formula whether the value is a formula's stored result
 */
record XlsCell(
    int row, int column, int style, double number, @Nullable String text, boolean formula) {
  /** RString, a label with runs of fonts, for which POI has no class. */
  private static final short RICH_LABEL = 0xd6;

  /** The cells of the current record; none if it is of another kind. */
  static List<XlsCell> in(XlsRecords records, List<String> strings) {
    RecordInputStream in = records.in();
    return switch (records.type()) {
      case NumberRecord.sid -> {
        NumberRecord cell = new NumberRecord(in);
        yield of(cell, cell.getValue(), null);
      }
      case RKRecord.sid -> {
        RKRecord cell = new RKRecord(in);
        yield of(cell, cell.getRKNumber(), null);
      }
      case MulRKRecord.sid -> run(new MulRKRecord(in));
      case LabelSSTRecord.sid -> {
        LabelSSTRecord cell = new LabelSSTRecord(in);
        yield of(cell, 0, strings.get(cell.getSSTIndex()));
      }
      case LabelRecord.sid, RICH_LABEL ->
          List.of(
              new XlsCell(in.readUShort(), in.readUShort(), in.readUShort(), 0, label(in), false));
      case BoolErrRecord.sid -> {
        BoolErrRecord cell = new BoolErrRecord(in);
        yield of(
            cell,
            0,
            cell.isError() ? error(cell.getErrorValue()) : String.valueOf(cell.getBooleanValue()));
      }
      case FormulaRecord.sid -> result(new FormulaRecord(in), records);
      default -> List.of();
    };
  }

  /** Whether a formula gave more than the 0 or blank that stands in for a result. */
  boolean isResult() {
    return formula && (text == null ? number != 0 : !text.isEmpty());
  }

  private static List<XlsCell> of(
      CellValueRecordInterface cell, double number, @Nullable String text) {
    return List.of(
        new XlsCell(
            cell.getRow(),
            Short.toUnsignedInt(cell.getColumn()),
            Short.toUnsignedInt(cell.getXFIndex()),
            number,
            text,
            cell instanceof FormulaRecord));
  }

  private static List<XlsCell> run(MulRKRecord run) {
    return IntStream.range(0, run.getNumColumns())
        .mapToObj(
            i ->
                new XlsCell(
                    run.getRow(),
                    Short.toUnsignedInt(run.getFirstColumn()) + i,
                    Short.toUnsignedInt(run.getXFAt(i)),
                    run.getRKNumberAt(i),
                    null,
                    false))
        .toList();
  }

  private static String label(RecordInputStream in) {
    int length = in.readUShort();
    return (in.readByte() & 1) == 0
        ? in.readCompressedUnicode(length)
        : in.readUnicodeLEString(length);
  }

  private static List<XlsCell> result(FormulaRecord cell, XlsRecords records) {
    return switch (cell.getCachedResultType()) {
      case NUMERIC -> of(cell, cell.getValue(), null);
      case BOOLEAN -> of(cell, 0, String.valueOf(cell.getCachedBooleanValue()));
      case ERROR -> of(cell, 0, error(cell.getCachedErrorValue()));
      default -> of(cell, 0, cell.hasCachedResultString() ? textResult(records) : "");
    };
  }

  /** A text follows in a record of its own, after the formula that cells share, if they do. */
  private static String textResult(XlsRecords records) {
    while (records.next()) {
      switch (records.type()) {
        case StringRecord.sid -> {
          return new StringRecord(records.in()).getString();
        }
        case SharedFormulaRecord.sid, ArrayRecord.sid, TableRecord.sid, ContinueRecord.sid -> {}
        default -> throw new IllegalStateException("A formula's text is missing");
      }
    }
    throw new IllegalStateException("A formula's text is missing");
  }

  private static String error(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!";
  }
}
