package io.rollcast.engine.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static final Path PAGE = Path.of("docs/controls.md");
  private static final String HEADER =
      "| Code | Kind | Passes if | Value | Usual threshold |\n|---|---|---|---|---|\n";

  @Test
  void theDocsListEveryControl() throws IOException {
    String table =
        Stream.of(Check.values())
            .map(
                check ->
                    "| `%s` | %s | %s | %s | %s |\n"
                        .formatted(
                            check.code(),
                            check.subject().key(),
                            check.title(),
                            check.measure(),
                            BigDecimal.valueOf(check.threshold())
                                .stripTrailingZeros()
                                .toPlainString()))
            .collect(Collectors.joining("", HEADER, ""));
    if (Boolean.getBoolean("rollcast.write-contract")) {
      String page = Files.readString(PAGE);
      Files.writeString(PAGE, page.substring(0, page.indexOf(HEADER)) + table);
    }
    assertThat(Files.readString(PAGE)).endsWith(table);
  }
}
