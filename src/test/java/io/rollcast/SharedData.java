package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Real agency and macro files, which may not be passed on and so are kept outside the project. */
public final class SharedData {
  private static final Path ROOT =
      Path.of(System.getProperty("rollcast.test.data", "../shared/data"));

  private SharedData() {}

  /** The file, or the test is skipped. */
  public static Path file(String name) {
    Path path = ROOT.resolve(name);
    assumeTrue(Files.exists(path), () -> "Skipped: the real data file " + path + " is not here");
    return path;
  }

  /** The mapping that the manual gives for rmbs/dcr.csv. */
  public static String securitisedMapping() throws IOException {
    Matcher block =
        Pattern.compile("(?s)dcr\\.csv.*?```json(.*?)```")
            .matcher(Files.readString(Path.of("docs/tapes.md")));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }
}
