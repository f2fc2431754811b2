package io.rollcast.apps.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An import's files and mapping as one request body, read from disk as it is sent. */
final class Multipart {
  private final String boundary = UUID.randomUUID().toString();
  private final List<BodyPublisher> pieces = new ArrayList<>();
  private final DoubleConsumer progress;
  private long total;
  private long sent;

  /** {@code progress} is told the share that has been sent, at each hundredth. */
  Multipart(List<Path> files, @Nullable JsonNode mapping, DoubleConsumer progress)
      throws IOException {
    this.progress = progress;
    if (mapping != null) {
      add("mapping", "mapping.json", BodyPublishers.ofString(mapping.toString()));
    }
    for (Path file : files) {
      long size = Files.size(file);
      total += size;
      add(
          "file",
          file.getFileName().toString(),
          BodyPublishers.fromPublisher(BodyPublishers.ofInputStream(() -> open(file)), size));
    }
    pieces.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
  }

  private void add(String part, String name, BodyPublisher content) {
    pieces.add(
        BodyPublishers.ofString(
            "--"
                + boundary
                + "\r\nContent-Disposition: form-data; name=\""
                + part
                + "\"; filename=\""
                + name.replaceAll("[\"\\\\\\p{Cc}]", "_")
                + "\"\r\n\r\n"));
    pieces.add(content);
    pieces.add(BodyPublishers.ofString("\r\n"));
  }

  private InputStream open(Path file) {
    try {
      return new ProxyInputStream(Files.newInputStream(file)) {
        @Override
        protected void afterRead(int bytes) {
          count(Math.max(0, bytes));
        }
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void count(int bytes) {
    long before = 100 * sent / total;
    sent += bytes;
    if (100 * sent / total > before) {
      progress.accept((double) sent / total);
    }
  }

  String type() {
    return "multipart/form-data; boundary=" + boundary;
  }

  BodyPublisher publisher() {
    return BodyPublishers.concat(pieces.toArray(BodyPublisher[]::new));
  }
}
