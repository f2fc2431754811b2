package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.imports.ImportWarnings;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How an import's warnings rank depends on what its files hold, and on nothing else. */
class FileWarningsTest {
  private static final int LOANS = 50;
  private static final List<String> AWKWARD =
      List.of(
          "Read me",
          "900 loans",
          "3 loans owing 7.00",
          "1 transition",
          "In 'A'",
          "a: b",
          "{rows} {",
          "Left out as bad: 40 rows. See",
          "x See files for 9 more like this.");

  @TempDir Path folder;

  /** A month's tape, with some loans in a wide bucket, and an attribute that is half text. */
  private InputFile tape(String name, int month, int spanning, String attribute)
      throws IOException {
    String rows =
        IntStream.range(0, LOANS)
            .mapToObj(
                loan ->
                    "K%d,2023-%02d,%s,500,%s\n"
                        .formatted(
                            loan,
                            month,
                            loan < spanning ? "30-89" : "Current",
                            loan == 0 ? "tbc" : "4"))
            .collect(Collectors.joining());
    String header = "loan_id,month,status,balance," + attribute + "\n";
    return new InputFile(
        name, Files.writeString(Files.createTempFile(folder, "", ""), header + rows));
  }

  private static List<RankedWarning> ranked(List<InputFile> files) {
    return Ranker.of(
        ImportWarnings.ofFiles(Loaded.from(files.toArray(InputFile[]::new)).files),
        Book.UNKNOWN.withRows((long) LOANS * files.size()));
  }

  private static List<List<Object>> standing(List<InputFile> files) {
    return ranked(files).stream()
        .map(each -> Arrays.<Object>asList(each.code(), each.level(), each.loans(), each.balance()))
        .toList();
  }

  private static List<String> sentences(List<InputFile> files) {
    return ranked(files).stream().flatMap(each -> each.details().stream()).toList();
  }

  private static RankedWarning wideBucket(List<InputFile> files) {
    return ranked(files).stream()
        .filter(each -> each.code().equals("past-due-understated"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void manyFilesTouchTheSumOfTheirRowsAndTheWorstSpeaksForThem() throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (int spanning : new int[] {2, 2, 30, 2, 2}) {
      files.add(tape("m" + files.size(), files.size() + 1, spanning, "branch"));
    }

    assertThat(wideBucket(files).level()).isEqualTo("action");
    assertThat(wideBucket(files).details())
        .singleElement()
        .asString()
        .startsWith("m2: '30-89' spans several months. 30 records")
        .endsWith("See files for 4 more like this.");

    // 12 rows of 250 are under 5%, though five times the first file's 4 are not.
    files.set(2, tape("m2", 3, 2, "branch"));
    files.set(0, tape("m0", 1, 4, "branch"));
    assertThat(wideBucket(files).level()).isEqualTo("note");
  }

  @Test
  void aFilesNameIsNoPartOfItsWarning() throws IOException {
    Path tape =
        Files.writeString(
            folder.resolve("tape"),
            "loanId,month,daysPastDue,balance,default_reason\nK,2023-03,0,9,y\n");
    for (String name : AWKWARD) {
      assertThat(standing(List.of(new InputFile(name, tape))))
          .containsExactly(Arrays.asList("exit-column-unused", "action", null, null));
    }
  }

  @Test
  void neitherTheOrderOfFilesNorAnyNameChangesTheRanking() throws IOException {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      List<InputFile> plain = new ArrayList<>();
      List<InputFile> awkward = new ArrayList<>();
      String column = AWKWARD.get(random.nextInt(AWKWARD.size()));
      int months = 1 + random.nextInt(7);
      int rows = 0;
      for (int month = 1; month <= months; month++) {
        int spanning = 1 + random.nextInt(4);
        rows += spanning;
        plain.add(tape("m" + month, month, spanning, "branch"));
        awkward.add(tape(AWKWARD.get((trial + month) % AWKWARD.size()), month, spanning, column));
      }
      Collections.shuffle(awkward, random);

      assertThat(standing(awkward)).isEqualTo(standing(plain));
      List<InputFile> shuffled = new ArrayList<>(plain);
      Collections.shuffle(shuffled, random);
      assertThat(sentences(shuffled)).containsExactlyInAnyOrderElementsOf(sentences(plain));
      assertThat(ranked(awkward)).extracting(RankedWarning::code).contains("columns-guessed");
      assertThat(wideBucket(awkward).needsAction()).isEqualTo(20 * rows >= LOANS * months);
    }
  }
}
