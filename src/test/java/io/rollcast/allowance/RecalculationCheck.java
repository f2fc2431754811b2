package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Has LibreOffice work out every formula afresh. It takes too long for every build, so
 * .ci/acceptance runs it.
 */
class RecalculationCheck {
  @Test
  void libreOfficeGetsTheSameFigures(@TempDir Path folder) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(each -> Files.isExecutable(Path.of(each, "soffice"))),
        "Skipped: LibreOffice is not installed");
    Api api = TestService.api();
    Map<String, byte[]> workbooks = new TreeMap<>();
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "--headless",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("again").toString()));
    for (int seed = 1; seed <= 3; seed++) {
      byte[] workbook =
          Pack.of(api.bytes(new RandomQuarters(api, seed).packUrl())).files().get("workbook.xlsx");
      workbooks.put(seed + ".xlsx", workbook);
      command.add(withoutResults(workbook, folder.resolve(seed + ".xlsx")).toString());
    }

    assertThat(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start()
                .waitFor())
        .isZero();
    for (Map.Entry<String, byte[]> workbook : workbooks.entrySet()) {
      Map<String, List<List<String>>> again =
          Pack.sheets(Files.readAllBytes(folder.resolve("again").resolve(workbook.getKey())));
      Pack.sheets(workbook.getValue())
          .forEach((name, rows) -> assertSame(name, rows, again.get(name)));
    }
  }

  private static void assertSame(
      String sheet, List<List<String>> stored, List<List<String>> again) {
    assertThat(again).as(sheet).hasSameSizeAs(stored);
    for (int row = 0; row < stored.size(); row++) {
      for (int column = 0; column < stored.get(row).size(); column++) {
        String cell = stored.get(row).get(column);
        if (cell.matches("-?[0-9]+(\\.[0-9]+)?(E-?[0-9]+)?")) {
          assertThat(Double.parseDouble(again.get(row).get(column)))
              .as("%s %s", sheet, stored.get(row))
              .isCloseTo(Double.parseDouble(cell), within(1e-5));
        } else if (!cell.isEmpty()) {
          assertThat(again.get(row).get(column)).as(sheet).isEqualTo(cell);
        }
      }
    }
  }

  /** With no stored result to fall back on, a formula must be worked out. */
  private static Path withoutResults(byte[] workbook, Path file) throws IOException {
    Pack parts = Pack.of(workbook);
    assertThat(parts.text("xl/worksheets/sheet1.xml")).contains("<f>B6+B7</f><v>");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : parts.files().keySet()) {
        out.putNextEntry(new ZipEntry(name));
        out.write(
            parts
                .text(name)
                .replaceAll("</f><v>[^<]*</v>", "</f>")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
