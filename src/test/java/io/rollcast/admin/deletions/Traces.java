package io.rollcast.admin.deletions;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The text of places that may hold a value, with whatever is packed or compressed opened. */
final class Traces {
  private static final Pattern BYTEA = Pattern.compile("\\\\x((?:[0-9a-f]{2})++)");

  private final Map<String, String> texts = new TreeMap<>();

  /** Every table. SQL's own function spells out the numbers among a loan's attributes. */
  Traces database(JdbcClient sql) {
    for (String table :
        sql.sql("select tablename from pg_tables where schemaname = current_schema")
            .query(String.class)
            .list()) {
      text(table, rows(sql, "select t::text from " + table + " t"));
    }
    return text("attributes", rows(sql, "select attributes(s)::text from loan_segment s"));
  }

  private static String rows(JdbcClient sql, String query) {
    return sql.sql(query).query(String.class).list().toString();
  }

  Traces files(String place, Path directory) throws IOException {
    try (Stream<Path> all = Files.walk(directory)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        bytes(place, Files.readAllBytes(file));
      }
    }
    return this;
  }

  /** Opens archives within archives, as a pack's workbook is. */
  Traces bytes(String place, byte[] bytes) {
    if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
      return text(place, unpacked(bytes));
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        bytes(place, zip.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  Traces text(String place, String text) {
    StringBuilder all = new StringBuilder(text);
    BYTEA
        .matcher(text)
        .results()
        .forEach(hex -> all.append(unpacked(HexFormat.of().parseHex(hex.group(1)))));
    texts.merge(place, all.toString(), String::concat);
    return this;
  }

  Set<String> holding(List<String> values) {
    Set<String> places = new TreeSet<>(texts.keySet());
    places.removeIf(place -> values.stream().noneMatch(texts.get(place)::contains));
    return places;
  }

  private static String unpacked(byte[] bytes) {
    try (InputStream in =
        new CompressorStreamFactory(true)
            .createCompressorInputStream(new ByteArrayInputStream(bytes))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException notCompressed) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
