package io.rollcast.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the fuzzer's targets working between its runs. */
class ParserTest {
  @ParameterizedTest
  @EnumSource
  void eachSeedGivesAResultOrANamedRefusal(Parser parser, @TempDir Path directory)
      throws IOException {
    assertThat(Seeds.of(parser, directory))
        .isNotEmpty()
        .allSatisfy(
            seed -> assertThatCode(() -> parser.read(seed, directory)).doesNotThrowAnyException());
  }
}
