package io.rollcast.platform.files.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;

/** What the first section of an .xls workbook says of all its sheets. */
final class XlsGlobals {
  final List<BoundSheetRecord> sheets = new ArrayList<>();
  final List<String> strings = new ArrayList<>();
  boolean from1904;

  /** Whether a spreadsheet program left its mark of having calculated the formulas. */
  boolean calculated;

  private final String file;
  private final Map<String, SheetFormat> formats = new HashMap<>();
  private final List<String> styles = new ArrayList<>();
  private long held;

  XlsGlobals(String file, XlsRecords records) {
    this.file = file;
    records.startSection();
    while (records.next()) {
      RecordInputStream in = records.in();
      hold(0);
      switch (records.type()) {
        case BoundSheetRecord.sid -> sheets.add(new BoundSheetRecord(in));
        case DateWindow1904Record.sid -> from1904 = in.readShort() == 1;
        case RecalcIdRecord.sid -> calculated = new RecalcIdRecord(in).getEngineId() != 0;
        case FormatRecord.sid -> {
          FormatRecord format = new FormatRecord(in);
          formats.put(
              Integer.toString(format.getIndexCode() & 0xffff),
              SheetFormat.of(format.getFormatString()));
        }
        case ExtendedFormatRecord.sid -> {
          in.readShort(); // the font
          styles.add(Integer.toString(in.readUShort()));
        }
        case SSTRecord.sid -> readStrings(in);
        default -> {}
      }
    }
  }

  SheetFormat format(int style) {
    return style < styles.size()
        ? formats.computeIfAbsent(styles.get(style), SheetFormat::builtIn)
        : SheetFormat.GENERAL;
  }

  /** Counts one more thing that is kept in memory, with so many characters. */
  void hold(int characters) {
    held += WorkbookAudit.BYTES_AN_ITEM + characters;
    if (held > WorkbookAudit.HELD_BYTES) {
      throw WorkbookAudit.tooLarge(file);
    }
  }

  /** As far as the records go, since some writers state too many. */
  private void readStrings(RecordInputStream in) {
    in.readInt(); // the cells that use them
    for (int left = in.readInt(); left > 0 && hasMore(in); left--) {
      String text = new UnicodeString(in).getString();
      hold(text.length());
      strings.add(text);
    }
  }

  private static boolean hasMore(RecordInputStream in) {
    return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
  }
}
