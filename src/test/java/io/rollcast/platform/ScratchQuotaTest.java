package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchQuotaTest {

  private final ScratchQuota quota = new ScratchQuota(1000);

  @TempDir Path root;

  @Test
  void countsWhatIsReservedAndWhatIsWrittenAndALinkOnce() throws IOException {
    Path upload = open("upload", 600);
    Path copy = open("copy", 0);
    Files.createLink(copy.resolve("link"), upload.resolve("file"));
    Path next = open("next", 0);
    quota.reserve(next, 400);
    full(() -> quota.reserve(next, 401));
    full(() -> quota.reserve(copy, 1));
    quota.whenShort(
        () -> {
          quota.remove(upload);
          quota.remove(copy);
        });
    quota.reserve(next, 1000);
    full(() -> quota.reserve(next, 1001));
  }

  @Test
  void stopsOnlyTheWorkThatGrewPastTheLimit() throws Exception {
    Path steady = Files.createDirectory(root.resolve("steady"));
    Files.write(steady.resolve("file"), new byte[700]);
    Thread other = new Thread(() -> quota.add(steady));
    other.start();
    other.join();
    Path growing = open("growing", 300);
    quota.enforce();
    quota.check(Thread.currentThread());

    Files.write(growing.resolve("run"), new byte[1]);
    quota.enforce();
    full(() -> quota.check(Thread.currentThread()));
    quota.check(other);
    quota.remove(growing);
    quota.check(Thread.currentThread());
  }

  private Path open(String name, int bytes) throws IOException {
    Path directory = Files.createDirectory(root.resolve(name));
    Files.write(directory.resolve("file"), new byte[bytes]);
    quota.add(directory);
    return directory;
  }

  private static void full(Runnable work) {
    assertThatThrownBy(work::run).hasFieldOrPropertyWithValue("code", "disk-full");
  }
}
