package io.rollcast.platform.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.SharedData;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.upload.UploadedFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Small files made for a test. */
public final class TestFiles {
  private final Path folder;
  private int count;

  public TestFiles(Path folder) {
    this.folder = folder;
  }

  public InputFile text(String text) {
    return bytes(utf8(text));
  }

  /** Named "upload", so that only the content can tell the format. */
  public InputFile bytes(byte[] bytes) {
    try {
      return new InputFile("upload", Files.write(folder.resolve("file" + count++), bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static InputFile real(String name) {
    return new InputFile(name, SharedData.file(name));
  }

  /** A file that src/test/reference/parquet.py wrote. */
  public static byte[] parquet(String name) {
    return written(
        bytes -> {
          try (InputStream in =
              TestFiles.class.getResourceAsStream("/reference/parquet/" + name + ".parquet")) {
            in.transferTo(bytes);
          }
        });
  }

  /** Each row of each file's first table as its line and cells, and then the table's warnings. */
  public List<String> rows(byte[] content, FileLimits limits) {
    List<String> all = new ArrayList<>();
    try (UploadedFiles upload =
        UploadedFiles.open(List.of(bytes(content)), limits, null, ReadProgress.NONE)) {
      for (Source source : upload.sources()) {
        try (Rows rows = source.tables().get(0).open(ReadProgress.NONE)) {
          for (Row row = rows.next(); row != null; row = rows.next()) {
            all.add(row.line() + " " + row.texts());
          }
          all.addAll(Warning.texts(rows.warnings()));
        }
      }
    }
    return all;
  }

  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public static byte[] gzip(byte[] content) {
    return written(
        bytes -> {
          try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
          }
        });
  }

  public static byte[] zip(Map<String, byte[]> members) {
    return written(
        bytes -> {
          try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
              out.putNextEntry(new ZipEntry(member.getKey()));
              out.write(member.getValue());
            }
          }
        });
  }

  public static byte[] xlsx(Consumer<Workbook> fill) {
    return written(
        bytes -> {
          try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            fill.accept(workbook);
          }
        });
  }

  /**
   * Adds a sheet of comma-separated lines, with numbers stored as numbers unless they start with 0.
   */
  public static Worksheet sheet(Workbook workbook, String name, String lines) {
    var sheet = workbook.newWorksheet(name);
    int row = 0;
    for (String line : lines.lines().toList()) {
      String[] cells = line.split(",", -1);
      for (int i = 0; i < cells.length; i++) {
        if (cells[i].matches("-?(0|[1-9][0-9]*)(\\.[0-9]+)?")) {
          sheet.value(row, i, new BigDecimal(cells[i]));
        } else if (!cells[i].isEmpty()) {
          sheet.value(row, i, cells[i]);
        }
      }
      row++;
    }
    return sheet;
  }

  public static byte[] xls(Consumer<HSSFWorkbook> fill) {
    return written(
        bytes -> {
          try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            fill.accept(workbook);
            workbook.write(bytes);
          }
        });
  }

  /** As {@link #sheet(Workbook, String, String)}, in an .xls. */
  public static HSSFSheet sheet(HSSFWorkbook workbook, String name, String lines) {
    HSSFSheet sheet = workbook.createSheet(name);
    for (String line : lines.lines().toList()) {
      HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      String[] cells = line.split(",", -1);
      for (int i = 0; i < cells.length; i++) {
        if (cells[i].matches("-?(0|[1-9][0-9]*)(\\.[0-9]+)?")) {
          row.createCell(i).setCellValue(Double.parseDouble(cells[i]));
        } else if (!cells[i].isEmpty()) {
          row.createCell(i).setCellValue(cells[i]);
        }
      }
    }
    return sheet;
  }

  /** The container of old Office documents, with one stream in it. */
  public static byte[] officeContainer(String name, byte[] stream) {
    return written(
        bytes -> {
          try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(stream), name);
            container.writeFilesystem(bytes);
          }
        });
  }

  /** The bytes with a few random changes, cuts and insertions. */
  public static byte[] mutate(byte[] original, SplittableRandom random) {
    byte[] telling = utf8("\",|;\t\r\n\0-/.:%()eE#Q09 ");
    byte[] bytes = original.clone();
    for (int i = random.nextInt(1, 5); i > 0 && bytes.length > 0; i--) {
      int at = random.nextInt(bytes.length);
      int to = Math.min(bytes.length, at + random.nextInt(20));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      switch (random.nextInt(6)) {
        case 0 -> bytes[at] = (byte) random.nextInt(256);
        case 1, 2 -> bytes[at] = telling[random.nextInt(telling.length)];
        case 3 -> bytes = Arrays.copyOf(bytes, at);
        default -> {
          boolean repeat = random.nextBoolean();
          out.write(bytes, 0, repeat ? to : at);
          out.write(bytes, repeat ? at : to, bytes.length - (repeat ? at : to));
          bytes = out.toByteArray();
        }
      }
    }
    return bytes;
  }

  /** Asserts a refusal with this code, whose detail has these words. */
  public static void assertRefused(Runnable action, String code, String... words) {
    assertThatThrownBy(action::run)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> {
              assertThat(refusal.code()).as(refusal.detail()).isEqualTo(code);
              Arrays.stream(words).forEach(word -> assertThat(refusal.detail()).contains(word));
            });
  }

  private interface Writing {
    void to(OutputStream out) throws IOException;
  }

  private static byte[] written(Writing writing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writing.to(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
