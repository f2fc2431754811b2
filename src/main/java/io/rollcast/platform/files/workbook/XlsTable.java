package io.rollcast.platform.files.workbook;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.MergedCells;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.archive.Unpacker;
import io.rollcast.platform.files.cells.Texts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * One visible sheet of an Excel 97-2003 workbook. Apache POI reads the container and the records.
 * Its model of a whole workbook is not used, since that keeps every cell in memory.
 */
public final class XlsTable implements Table {
  /** Each sheet's pass starts at the top of the file, so its size counts once for each sheet. */
  private static final long MOST_BYTES = 4L << 30;

  /** A sheet whose cells are stored out of order is sorted in memory. */
  private static final int MOST_UNSORTED_CELLS = 1_000_000;

  /** What a first pass over a sheet's section finds. */
  static final class Section {
    final List<MergedCells.Range> merged = new ArrayList<>();
    int number;
    int offset;
    boolean sorted = true;
    private boolean hasResults;
    private long cells;
  }

  private final XlsRecords.Stream stream;
  private final String sheet;
  private final Section section;
  private final boolean neverCalculated;
  private final FileLimits limits;

  private XlsTable(
      XlsRecords.Stream stream,
      String sheet,
      Section section,
      boolean neverCalculated,
      FileLimits limits) {
    this.stream = stream;
    this.sheet = sheet;
    this.section = section;
    this.neverCalculated = neverCalculated;
    this.limits = limits;
  }

  /** Whether a file's first bytes are those of the container of old Office documents. */
  public static boolean begins(String start) {
    return start.startsWith("\u00d0\u00cf\u0011\u00e0");
  }

  /** Whether they are a bare first record, as Excel 2 to 4 wrote it. */
  public static boolean beginsOlder(String start) {
    return start.matches("(?s)\\x09[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08\\x10]\\x00.*");
  }

  /**
   * Reads the whole workbook once, before any row is used.
   *
   * @param held takes the open file, to close when its sheets have been read
   */
  public static List<Table> of(
      String file, Path path, FileLimits limits, ReadProgress progress, Consumer<Closeable> held) {
    POIFSFileSystem container = decoding(file, () -> new POIFSFileSystem(path.toFile(), true));
    held.accept(container);
    XlsRecords.Stream stream = decoding(file, () -> streamIn(file, container.getRoot()));
    XlsRecords records = decoding(file, () -> XlsRecords.of(stream));
    XlsGlobals globals = decoding(file, () -> new XlsGlobals(file, records));
    if (globals.sheets.size() > limits.archiveEntries()
        || (long) globals.sheets.size() * stream.entry().getSize() > MOST_BYTES) {
      throw WorkbookAudit.tooLarge(file);
    }
    List<String> names = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    boolean calculated = globals.calculated;
    int number = 0;
    for (BoundSheetRecord listed : BoundSheetRecord.orderByBofPosition(globals.sheets)) {
      progress.at(0);
      Section section = new Section();
      section.number = ++number;
      boolean hasCells = decoding(file, () -> survey(records, globals, section));
      calculated |= section.hasResults;
      if (hasCells && !listed.isHidden() && !listed.isVeryHidden()) {
        if (!section.sorted && section.cells > MOST_UNSORTED_CELLS) {
          throw WorkbookAudit.tooLarge(file);
        }
        names.add(Texts.cut(Texts.clean(listed.getSheetname()), 100));
        sections.add(section);
      }
    }
    if (sections.isEmpty()) {
      throw Unpacker.damaged(file);
    }
    List<Table> tables = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      tables.add(new XlsTable(stream, names.get(i), sections.get(i), !calculated, limits));
    }
    return tables;
  }

  private static XlsRecords.Stream streamIn(String file, DirectoryNode root) throws IOException {
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw hasPassword(file); // an .xlsx with a password comes in this container too
    }
    for (String name : List.of("Workbook", "Book")) {
      if (root.hasEntryCaseInsensitive(name)) {
        return XlsRecords.Stream.of(file, (DocumentEntry) root.getEntryCaseInsensitive(name));
      }
    }
    throw Unpacker.unsupported(file, "an office document other than an Excel workbook");
  }

  /** Returns whether the section is a worksheet, and not a chart or a macro. */
  private static boolean survey(XlsRecords records, XlsGlobals globals, Section section) {
    section.offset = records.sectionOffset();
    boolean worksheet = records.startSection().getType() == BOFRecord.TYPE_WORKSHEET;
    int row = 0;
    while (records.next()) {
      if (worksheet && records.type() == MergeCellsRecord.sid) {
        MergeCellsRecord ranges = new MergeCellsRecord(records.in());
        for (int i = 0; i < ranges.getNumAreas(); i++) {
          CellRangeAddress range = ranges.getAreaAt(i);
          if (range.getLastRow() > range.getFirstRow()) {
            globals.hold(0);
            section.merged.add(
                new MergedCells.Range(
                    range.getFirstColumn(), range.getFirstRow() + 1L, range.getLastRow() + 1L));
          }
        }
      } else if (worksheet) {
        for (XlsCell cell : XlsCell.in(records, globals.strings)) {
          section.sorted &= cell.row() >= row;
          section.hasResults |= cell.isResult();
          section.cells++;
          row = cell.row();
        }
      }
    }
    return worksheet;
  }

  /** Runs the library, which recurses as deep as the container's folders go. */
  static <T> T decoding(String file, Callable<T> step) {
    try {
      return Unpacker.guarded(file, step);
    } catch (StackOverflowError e) {
      throw Unpacker.damaged(file);
    }
  }

  public static Refusal tooOld(String file) {
    return Unpacker.unsupported(file, "a workbook of Excel 95 or earlier");
  }

  static Refusal hasPassword(String file) {
    return new Refusal(
        "unsupported-file",
        Refusal.quote(file) + " is protected by a password; save it without one.");
  }

  @Override
  public String file() {
    return stream.file();
  }

  @Override
  public String sheet() {
    return sheet;
  }

  @Override
  public @Nullable String delimiter() {
    return null;
  }

  @Override
  public Rows open(ReadProgress progress) {
    return decoding(
        file(),
        () -> {
          // Read afresh for each pass, since an upload may hold many workbooks' texts.
          XlsGlobals globals = new XlsGlobals(file(), XlsRecords.of(stream));
          SheetCells cells =
              new SheetCells(file(), limits, globals.from1904, neverCalculated, section.merged);
          XlsRecords records = XlsRecords.before(stream, section.number, section.offset);
          records.startSection();
          return new XlsRows(file(), records, globals, cells, section.sorted, progress);
        });
  }
}
