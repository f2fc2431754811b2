package io.rollcast.platform.jobs.uploads;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.InputFile;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.FileUploadException;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.MultipartStream;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartException;

/** Streams one request's files to local disk, taking their size and SHA-256 on the way. */
final class Receiver {
  private static final int MAX_PARTS = 1000;
  private static final int MAX_PART_HEADER_BYTES = 8192;
  private static final int MAX_MAPPING_BYTES = 1 << 20;
  private static final int MAX_NAME_LENGTH = 200;

  private final Path directory;
  private final long limit;
  private final LongConsumer reserve;
  private final List<InputFile> files = new ArrayList<>();
  private final List<Upload> uploads = new ArrayList<>();
  private @Nullable String mapping;
  private long total;
  private long unpacked;

  /**
   * {@code limit} is in bytes, for all the files together. {@code reserve} refuses a total that the
   * disk has no room for.
   */
  Receiver(Path directory, long limit, LongConsumer reserve) {
    this.reserve = reserve;
    this.directory = directory;
    this.limit = limit;
  }

  Received receive(HttpServletRequest request) throws IOException {
    if (request.getContentLengthLong() > limit) {
      throw tooLarge();
    }
    reserve.accept(request.getContentLengthLong());
    if (Objects.toString(request.getContentType(), "")
        .toLowerCase(Locale.ROOT)
        .startsWith("multipart/")) {
      try {
        takeParts(request);
      } catch (FileUploadException
          | MultipartStream.MalformedStreamException
          | InvalidFileNameException e) {
        throw new MultipartException("The parts cannot be read", e);
      }
    } else {
      takeFile("upload", request.getInputStream());
    }
    if (total == 0) {
      throw new Refusal(
          "empty-file",
          "The request holds no file, or an empty one. Send one as the body, or several as parts:"
              + " curl -F file=@loans.csv.");
    }
    return new Received(files, uploads, mapping);
  }

  private void takeParts(HttpServletRequest request) throws IOException {
    FileUpload parser = new FileUpload();
    parser.setHeaderEncoding(StandardCharsets.UTF_8.name());
    parser.setPartHeaderSizeMax(MAX_PART_HEADER_BYTES);
    FileItemIterator parts = parser.getItemIterator(new ServletRequestContext(request));
    String unexpected = null;
    for (int count = 1; parts.hasNext(); count++) {
      if (count > MAX_PARTS) {
        throw new Refusal(
            "limit-exceeded",
            "The request has more than "
                + Words.count(MAX_PARTS, "part")
                + ", which is the limit. Zip the files.");
      }
      FileItemStream part = parts.next();
      InputStream in = part.openStream();
      if (part.getFieldName().equals("file")) {
        takeFile(name(part), in);
        if (part.isFormField()) {
          refuseBarePath(files.get(files.size() - 1).path());
        }
      } else if (part.getFieldName().equals("mapping") && mapping == null) {
        mapping = mapping(in);
      } else {
        // Read to its end, because a client that is still sending would not see the refusal.
        unexpected = part.getFieldName();
        copy(unexpected, in, OutputStream.nullOutputStream());
      }
    }
    if (unexpected != null) {
      throw new Refusal(
          "unknown-part",
          "The part "
              + Refusal.quote(unexpected)
              + " is not expected. Name each file's part file, and send at most one mapping."
              + " Options such as month go in the URL.");
    }
  }

  /** Without its @, curl sends a file's path in place of the file. */
  private static void refuseBarePath(Path sent) throws IOException {
    String text =
        Files.size(sent) > MAX_NAME_LENGTH
            ? ""
            : Files.readString(sent, StandardCharsets.ISO_8859_1);
    if (text.lines().count() == 1) {
      throw new Refusal(
          "empty-file",
          "The part file holds only the text "
              + Refusal.quote(text)
              + ". With curl, put @ before the path: -F file=@loans.csv.");
    }
  }

  private void takeFile(String name, InputStream in) throws IOException {
    InputFile file =
        new InputFile(name, directory.resolve("part-" + files.size()), this::reserveUnpacked);
    try (OutputStream out = Files.newOutputStream(file.path())) {
      uploads.add(copy(name, in, out));
    }
    files.add(file);
  }

  private void reserveUnpacked(long bytes) {
    unpacked += bytes;
    reserve.accept(total + unpacked);
  }

  Upload copy(String name, InputStream in, OutputStream out) throws IOException {
    MessageDigest digest = StoredJson.sha256();
    byte[] buffer = new byte[1 << 18];
    long before = total;
    for (int count = in.readNBytes(buffer, 0, buffer.length);
        count > 0;
        count = in.readNBytes(buffer, 0, buffer.length)) {
      total += count;
      if (total > limit) {
        throw tooLarge();
      }
      reserve.accept(total);
      digest.update(buffer, 0, count);
      out.write(buffer, 0, count);
    }
    return new Upload(name, total - before, HexFormat.of().formatHex(digest.digest()));
  }

  private static @Nullable String mapping(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_MAPPING_BYTES + 1);
    if (bytes.length > MAX_MAPPING_BYTES) {
      throw new Refusal(
          "limit-exceeded",
          "The mapping is over the limit of " + Words.count(MAX_MAPPING_BYTES, "byte") + ".");
    }
    // Windows editors start UTF-8 with a byte-order mark, and PowerShell writes UTF-16.
    boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    String text =
        new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
            .replace("\uFEFF", "");
    return text.isBlank() ? null : text;
  }

  /** The name only labels messages; it never reaches the file system. */
  private String name(FileItemStream part) {
    String given = Objects.toString(part.getName(), "").replaceAll("[\\p{Cc}\\p{Cs}]", "?");
    String name = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
    return name.isBlank() || name.length() > MAX_NAME_LENGTH ? "file " + (files.size() + 1) : name;
  }

  private Refusal tooLarge() {
    return HttpRefusal.tooLarge("The upload", limit, "upload-size");
  }
}
