package io.rollcast.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One visible sheet of an .xlsx workbook. */
record SheetTable(
    String file, Path path, int index, String sheet, boolean styled, FileLimits limits)
    implements Table {

  static List<Table> of(String file, Path path, boolean styled, FileLimits limits) {
    List<Table> tables =
        Unpacker.guarded(
            file,
            () -> {
              List<Table> found = new ArrayList<>();
              try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile())) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                  if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    found.add(
                        new SheetTable(
                            file,
                            path,
                            sheet.getIndex(),
                            Texts.cut(Texts.clean(sheet.getName()), 100),
                            styled,
                            limits));
                  }
                }
              }
              return found;
            });
    if (tables.isEmpty() || tables.size() > limits.archiveEntries()) {
      throw Unpacker.damaged(file);
    }
    return tables;
  }

  @Override
  public @Nullable String delimiter() {
    return null;
  }

  @Override
  public Rows open(ReadProgress progress) {
    return new SheetRows(
        this,
        Unpacker.guarded(
            file, () -> new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, false))),
        progress);
  }
}
