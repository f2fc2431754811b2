package io.rollcast.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Command;
import io.rollcast.TestService;
import io.rollcast.allowance.SmallBook;
import io.rollcast.data.datasets.CoreTapes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

/** FaultsTest backs up a running service, and CompatibilityTest serves a restored one. */
class BackupTest {
  private static final Path STORED = Path.of("src/test/releases/0.1.0/simulated-backup.zip");

  @Test
  void anEmbeddedDatabaseIsRestoredWhollyOrNotAtAll(@TempDir Path directory) throws IOException {
    List<String> embedded = List.of("--rollcast.data-dir=" + directory.resolve("data"));
    byte[] bytes = Files.readAllBytes(STORED);
    Path cut =
        Files.write(directory.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length * 3 / 4));
    Path again = directory.resolve("again.zip");

    Command.run("backup", again, embedded).failed("There is no database in");
    Command.run("restore", cut, embedded).failed("cut short");
    Command.run("restore", STORED, embedded).succeeded();
    Command.run("backup", again, embedded).succeeded();

    assertThat(rows(again)).containsAllEntriesOf(rows(STORED));
    assertThat(rows(again).get("loan_segment.tsv")).isGreaterThan(500);
    Command.run("backup", again, embedded).failed("exists");
  }

  @Test
  void inferredExitsAndBookingsOutlastARestore(@TempDir Path directory) {
    List<String> before = TestService.newDatabase();
    List<String> after = TestService.newDatabase();
    Path backup = directory.resolve("backup.zip");
    CoreTapes book;
    JsonNode moves;
    SmallBook booked;
    String run;
    try (ConfigurableApplicationContext instance = TestService.another(before)) {
      book = new CoreTapes(TestService.api(instance)).with(1, "0.", "4.").with(20, "00");
      book.load(1, 2);
      moves = book.reconciliation();
      booked = new SmallBook(TestService.api(instance));
      run = booked.book("");
    }
    Command.run("backup", backup, before).succeeded();
    Command.run("restore", backup, after).succeeded();

    assertThat(CoreTapes.left(moves)).containsExactly(1, 1, 0, 0);
    try (ConfigurableApplicationContext instance = TestService.another(after)) {
      assertThat(TestService.api(instance).get(book.path + "/reconciliation").ok())
          .isEqualTo(moves);
      TestService.api(instance).delete(run).problem(409, "reserve-booked");
      TestService.api(instance)
          .delete("/datasets/" + booked.name + "/imports/1")
          .problem(409, "import-booked");
    }
  }

  @Test
  void aRestoreOverwritesNothing() {
    Command.run("restore", STORED, TestService.database()).failed("not empty");
    Command.run("restore", Path.of("pom.xml"), TestService.database())
        .failed("not a Rollcast backup");
  }

  private static Map<String, Long> rows(Path backup) throws IOException {
    Map<String, Long> rows = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(backup))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        rows.put(
            entry.getName(),
            new String(zip.readAllBytes(), StandardCharsets.UTF_8).lines().count());
      }
    }
    return rows;
  }
}
