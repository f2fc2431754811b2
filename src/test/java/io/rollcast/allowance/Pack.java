package io.rollcast.allowance;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;

/** An evidence pack, opened. */
record Pack(Map<String, byte[]> files) {
  static Pack of(byte[] zip) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Pack(files);
  }

  String text(String name) {
    return new String(files.get(name), StandardCharsets.UTF_8);
  }

  /** Of a CSV file's column, exactly. */
  BigDecimal sum(String name, String column) {
    return CsvReader.builder().ofNamedCsvRecord(text(name)).stream()
        .map(row -> new BigDecimal(row.getField(column)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Each sheet's rows, with the stored result of each formula. */
  static Map<String, List<List<String>>> sheets(byte[] workbook) {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
      for (Sheet sheet : book.getSheets().toList()) {
        sheets.put(
            sheet.getName(),
            sheet.read().stream()
                .map(
                    row ->
                        row.stream()
                            .map(
                                cell ->
                                    cell == null ? "" : Objects.toString(cell.getRawValue(), ""))
                            .toList())
                .filter(cells -> !String.join("", cells).isEmpty())
                .toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sheets;
  }
}
