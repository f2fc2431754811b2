package io.rollcast.jobs;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.files.InputFile;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Stored;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartException;

/**
 * The files of a request, copied to local disk.
 *
 * @param mapping the JSON of the part of that name, if there is one
 */
public record Received(List<InputFile> files, List<Upload> uploads, @Nullable String mapping) {
  private static final int MAX_MAPPING_BYTES = 1 << 20;
  private static final int MAX_NAME_LENGTH = 200;

  /** Takes the parts named {@code file}, or else the whole body. */
  public static Received from(HttpServletRequest request, Path directory, Limits limits)
      throws IOException {
    long limit = limits.uploadSize().toBytes();
    if (request.getContentLengthLong() > limit) {
      throw tooLarge(limit);
    }
    List<InputFile> files = new ArrayList<>();
    List<Upload> uploads = new ArrayList<>();
    String mapping = null;
    if (!Objects.toString(request.getContentType(), "")
        .toLowerCase(Locale.ROOT)
        .startsWith("multipart/")) {
      files.add(new InputFile("upload", directory.resolve("body")));
      uploads.add(copy(request.getInputStream(), files.get(0), limit));
    } else {
      for (Part part : parts(request)) {
        try (InputStream in = part.getInputStream()) {
          if (part.getName().equals("mapping") && mapping == null) {
            mapping = mapping(in);
          } else if (part.getName().equals("file")) {
            InputFile file =
                new InputFile(name(part, files.size()), directory.resolve("part-" + files.size()));
            files.add(file);
            uploads.add(copy(in, file, limit));
          } else {
            throw new Refusal(
                "unknown-part",
                "The part "
                    + Refusal.quote(part.getName())
                    + " is not expected. Name each file's part file, and send at most one"
                    + " mapping.");
          }
        }
        part.delete();
      }
    }
    if (uploads.stream().allMatch(upload -> upload.bytes() == 0)) {
      throw new Refusal(
          "empty-file",
          "The request holds no file, or an empty one. Send one as the body, or several as parts:"
              + " curl -F file=@loans.csv.");
    }
    return new Received(files, uploads, mapping);
  }

  /** Files that are already on this machine. */
  public static Received of(List<Path> paths) throws IOException {
    List<InputFile> files =
        paths.stream().map(path -> new InputFile(path.getFileName().toString(), path)).toList();
    List<Upload> uploads = new ArrayList<>();
    for (InputFile file : files) {
      try (InputStream in = Files.newInputStream(file.path())) {
        uploads.add(digest(in, OutputStream.nullOutputStream(), file.name(), Long.MAX_VALUE));
      }
    }
    return new Received(files, uploads, null);
  }

  private static Collection<Part> parts(HttpServletRequest request) {
    try {
      return request.getParts();
    } catch (IOException | ServletException e) {
      throw new MultipartException("The parts cannot be read", e);
    }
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
  private static String name(Part part, int index) {
    String given =
        Objects.toString(part.getSubmittedFileName(), "").replaceAll("[\\p{Cc}\\p{Cs}]", "?");
    String name = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
    return name.isBlank() || name.length() > MAX_NAME_LENGTH ? "file " + (index + 1) : name;
  }

  private static Upload copy(InputStream in, InputFile file, long limit) throws IOException {
    try (OutputStream out = Files.newOutputStream(file.path())) {
      return digest(in, out, file.name(), limit);
    }
  }

  private static Upload digest(InputStream in, OutputStream out, String name, long limit)
      throws IOException {
    MessageDigest digest = Stored.sha256();
    byte[] buffer = new byte[1 << 18];
    long total = 0;
    for (int count = in.readNBytes(buffer, 0, buffer.length);
        count > 0;
        count = in.readNBytes(buffer, 0, buffer.length)) {
      total += count;
      if (total > limit) {
        throw tooLarge(limit);
      }
      digest.update(buffer, 0, count);
      out.write(buffer, 0, count);
    }
    return new Upload(name, total, HexFormat.of().formatHex(digest.digest()));
  }

  private static Refusal tooLarge(long limit) {
    return HttpRefusal.tooLarge("The upload", limit, "upload-size");
  }
}
