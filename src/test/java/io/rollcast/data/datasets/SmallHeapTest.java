package io.rollcast.data.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.ServiceProcess;
import io.rollcast.TestService;
import io.rollcast.engine.Months;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Imports in a process whose heap is far smaller than its files. */
@Tag("slow")
class SmallHeapTest {
  private static final long HEAP_BYTES = 80L << 20;

  /** A file's size, in heaps. Ten takes over a minute, so it is asked for by hand. */
  private static final int HEAPS = Integer.getInteger("rollcast.test.heaps", 2);

  /** The usual run has the same text in a quarter of the rows, which are what takes the time. */
  private static final int NOTES = Boolean.getBoolean("rollcast.test.thorough") ? 1 : 4;

  private static final int LOANS = 18_750;
  private static final int MONTHS = 24 / NOTES;

  @Test
  void importsFilesLargerThanTheHeapAndSkipsMoreTextThanItHolds(@TempDir Path directory)
      throws Exception {
    try (ServiceProcess service = start(directory.resolve("data"))) {
      Path file = directory.resolve("tape.csv");
      for (boolean byLoan : List.of(true, false)) {
        writeTape(file, byLoan);
        assertThat(Files.size(file)).isGreaterThan(HEAPS * HEAP_BYTES);
        Api api = service.ready();
        String path = "/datasets/by-" + (byLoan ? "loan" : "month");

        JsonNode report =
            api.result(api.send("POST", path + "/imports?wait=170", BodyPublishers.ofFile(file)));

        assertThat(report.path("loanMonths").asInt()).isEqualTo(LOANS * MONTHS);
        JsonNode counts = api.get(path + "/transitions").ok().path("counts");
        assertThat(List.of(counts.at("/1/2").asInt(), counts.at("/2/1").asInt()))
            .containsExactly(LOANS * MONTHS / 2, LOANS * (MONTHS / 2 - 1));
      }
      skipsLongBadRows(service.ready(), file);
    }
  }

  /** On a new database in the tests' own server: unpacking an embedded one takes a larger heap. */
  private static ServiceProcess start(Path data) throws IOException {
    List<String> options = new ArrayList<>(TestService.newDatabase());
    // The idle service all but fills the usual old generation, which is then collected over and
    // over.
    options.addAll(List.of("-Xmx" + HEAP_BYTES, "-Xmn10m", "--springdoc.api-docs.enabled=false"));
    return new ServiceProcess(data, options.toArray(String[]::new));
  }

  /** The notes are kept, and alone outgrow the heap. The unnamed column is read and left out. */
  private static void writeTape(Path file, boolean byLoan) throws IOException {
    String note = "n".repeat(190);
    byte[] unnamed =
        ("," + "x".repeat(NOTES * (187 * HEAPS - 190)) + ",0\n").getBytes(StandardCharsets.UTF_8);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      String notes =
          String.join(",", List.of("note", "remark", "comment", "memo").subList(0, NOTES));
      out.write(
          ("loan_id,month,months_delinquent," + notes + ",,modified\n")
              .getBytes(StandardCharsets.UTF_8));
      for (int row = 0; row < LOANS * MONTHS; row++) {
        int loan = byLoan ? row / MONTHS : row % LOANS;
        int month = byLoan ? row % MONTHS : row / LOANS;
        out.write(
            ("L"
                    + loan
                    + ","
                    + Months.format(Months.of(2020, 1) + month)
                    + ","
                    + month % 2
                    + ("," + note + row).repeat(NOTES))
                .getBytes(StandardCharsets.UTF_8));
        out.write(unnamed);
      }
    }
  }

  private static void skipsLongBadRows(Api api, Path file) throws IOException {
    int bad = 25_000;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("loan_id,month,dpd,note\ngood,2020-01,0,\n");
      for (int row = 0; row < bad; row++) {
        out.write("L" + row + ",soon,0," + "x".repeat(3900) + "\n");
      }
    }

    JsonNode rows =
        api.result(
                api.send(
                    "POST",
                    "/datasets/flawed/imports?wait=170&onError=skip",
                    BodyPublishers.ofFile(file)))
            .path("rows");

    assertThat(rows.path("loaded").asInt()).isEqualTo(1);
    assertThat(
            api.get(rows.path("rejectedUrl").asString())
                .text()
                .lines()
                .skip(1)
                .map(line -> Integer.valueOf(line.split(",", 3)[1]))
                .toList())
        .hasSize(bad)
        .isSorted();
  }
}
