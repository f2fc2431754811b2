package io.rollcast.platform.files.text;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text file split at one separator. */
public record TextTable(
    String file, Content content, char separator, @Nullable String encoding, FileLimits limits)
    implements Table {
  private static final String SEPARATORS = "|\t;,";
  private static final int SAMPLE_CHARACTERS = 1 << 15;

  /** Known elements only, since some exports put their column names in angle brackets. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)<[?!]|<(html|head|body|meta|link|style|script|table|div|span|form|center|font|p|b|br"
              + "|h[1-6]|(ss:)?workbook)(\\s|/?>(?![,;|]))");

  /** The file under each separator that its start holds, the most frequent first. */
  public static List<Table> candidates(
      String file, Content content, @Nullable String encoding, FileLimits limits)
      throws IOException {
    char[] start = new char[SAMPLE_CHARACTERS];
    int length;
    try (InputStream in = content.open()) {
      length = Math.max(0, new Decoder(file, in, encoding).read(start, 0, start.length));
    }
    String sample = new String(start, 0, length);
    if (length < SAMPLE_CHARACTERS / 4 && sample.isBlank()) {
      throw new Refusal(
          "empty-file", Refusal.quote(file) + " is empty; send a file with rows in it.");
    }
    long controls = sample.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    if (controls > 2 + length / 50) {
      throw Unpacker.unsupported(file, "binary data");
    }
    String opening = sample.stripLeading();
    if (MARKUP.matcher(opening).lookingAt()) {
      return List.of(WebTable.of(file, content, encoding, limits));
    } else if (opening.matches("(?s)(\\{\\s*\"|\\[\\s*[{\\[]).*")) {
      throw Unpacker.unsupported(file, "JSON");
    } else if (opening.startsWith("MIME-Version:")) {
      throw Unpacker.unsupported(file, "a web page in one file (MHTML)");
    }
    List<Table> tables = new ArrayList<>();
    SEPARATORS
        .chars()
        .boxed()
        .filter(separator -> sample.indexOf(separator) >= 0)
        .sorted(
            Comparator.comparingLong(
                separator -> -sample.chars().filter(c -> c == separator).count()))
        .forEach(
            separator ->
                tables.add(new TextTable(file, content, (char) (int) separator, encoding, limits)));
    return tables.isEmpty() ? List.of(new TextTable(file, content, ',', encoding, limits)) : tables;
  }

  @Override
  public @Nullable String sheet() {
    return null;
  }

  @Override
  public String delimiter() {
    return String.valueOf(separator);
  }

  @Override
  public Rows open(ReadProgress progress) {
    try {
      Content.Pass in = content.open();
      try {
        return new TextRows(this, in, new Decoder(file, in, encoding), progress);
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
