package io.rollcast.platform.files.text;

import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a web page, one after another. Many a web application's "export to Excel" is such a
 * page, under a name that ends in .xls.
 */
record WebTable(String file, Content content, @Nullable String encoding, FileLimits limits)
    implements Table {
  /** Styles and scripts may come before the first table. */
  private static final int LEADING_CHARACTERS = 1 << 20;

  /** Refuses markup of any other kind. */
  static WebTable of(String file, Content content, @Nullable String encoding, FileLimits limits)
      throws IOException {
    char[] start = new char[LEADING_CHARACTERS];
    int length = 0;
    try (InputStream in = content.open()) {
      Decoder decoder = new Decoder(file, in, encoding);
      for (int read = 0; read >= 0 && length + read < start.length - 1; ) {
        length += read;
        read = decoder.read(start, length, start.length - length);
      }
    }
    String markup = new String(start).toLowerCase(Locale.ROOT);
    if (markup.contains("<table") && (markup.contains("<td") || markup.contains("<th"))) {
      return new WebTable(file, content, encoding, limits);
    }
    throw Unpacker.unsupported(
        file,
        markup.contains("urn:schemas-microsoft-com:office:spreadsheet")
            ? "an XML Spreadsheet 2003, which Excel can save as .xlsx"
            : "a web page with no table, or XML");
  }

  @Override
  public @Nullable String sheet() {
    return null;
  }

  @Override
  public @Nullable String delimiter() {
    return null;
  }

  @Override
  public Rows open(ReadProgress progress) {
    try {
      Content.Pass in = content.open();
      try {
        return new WebRows(this, in, new Decoder(file, in, encoding), progress);
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
