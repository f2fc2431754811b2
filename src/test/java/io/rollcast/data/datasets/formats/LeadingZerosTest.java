package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.Kind;
import io.rollcast.platform.files.FileLimits;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A loan keeps its id when a spreadsheet drops its zeros. */
class LeadingZerosTest extends ReadsFiles {
  private static final String HEAD = "Loan Number,As Of Date,DPD,Balance\n";

  private static String rows(String month, int balance, List<String> ids) {
    return ids.stream()
        .map(id -> id + "," + month + ",0," + balance + "\n")
        .collect(Collectors.joining());
  }

  /** The ids of a tape that joins a dataset whose loans each owe 900. */
  private List<String> after(List<String> stored, String tape) {
    Precedent dataset =
        Precedent.NONE.with(
            ids ->
                ids.stream()
                    .filter(Set.copyOf(stored)::contains)
                    .collect(
                        Collectors.toMap(
                            id -> id, id -> DoubleStream.of(900).summaryStatistics())));
    return LoanFiles.preview(
            List.of(files.text(tape)), Mapping.NONE, dataset, FileLimits.DEFAULT, 10_000)
        .records()
        .stream()
        .map(LoanRecord::loanId)
        .toList();
  }

  @Test
  void theDatasetsSpellingPrevailsWhicheverTapeLostTheZeros() {
    SplittableRandom random = new SplittableRandom(5);
    List<Integer> numbers =
        Stream.generate(() -> random.nextInt(1, 1 << random.nextInt(6, 23)))
            .distinct()
            .limit(2_000)
            .toList();
    List<String> padded = numbers.stream().map("%07d"::formatted).toList();
    List<String> bare = numbers.stream().map(String::valueOf).toList();

    assertThat(after(padded.subList(0, 1_900), HEAD + rows("2024-12", 890, bare)))
        .isEqualTo(padded);
    assertThat(after(bare.subList(0, 1_900), HEAD + rows("2024-12", 890, padded))).isEqualTo(bare);
  }

  @Test
  void anAccountAndItsNoteEachGetTheirZerosBack() {
    String tape =
        "Account Number,Note Suffix,As Of Date,DPD,Balance\n"
            + "5001,1,2024-12,0,890\n"
            + "5001,2,2024-12,0,890\n"
            + "5002.0,11,2024-12,0,890\n";
    List<String> stored = List.of("005001-01", "005001-02", "005002-11");

    assertThat(after(stored, tape)).isEqualTo(stored);
  }

  @Test
  void theMonthsOfOneImportAreMatchedToo() {
    String november = rows("2024-11", 900, List.of("0071", "1072"));
    String december = rows("2024-12", 890, List.of("71", "1072", "73"));
    Loaded twoFiles = Loaded.from(files.text(HEAD + december), files.text(HEAD + november));

    assertThat(twoFiles.ids()).containsExactly("0071", "1072", "0073", "0071", "1072");
    assertThat(twoFiles.said(Kind.READING_ASSUMED)).contains("'71' as '0071'");
    assertThat(read(HEAD + november + december).ids())
        .containsExactly("0071", "1072", "0071", "1072", "0073");
  }

  @Test
  void loansThatShareAMonthOrOweUnlikeAmountsStayApart() {
    List<String> both = List.of("007", "008", "7", "8");

    assertThat(read(HEAD + rows("2024-12", 900, both)).ids()).isEqualTo(both);
    assertThat(after(both, HEAD + rows("2024-12", 900, List.of("7", "8"))))
        .containsExactly("7", "8");
    assertThat(after(List.of("007", "008"), HEAD + rows("2024-12", 50_000, List.of("7", "8"))))
        .containsExactly("7", "8");
  }

  @Test
  void onePairAloneIsOnlyWarnedOf() {
    Loaded loaded =
        read(HEAD + rows("2024-11", 900, List.of("007")) + rows("2024-12", 890, List.of("7")));

    assertThat(loaded.ids()).containsExactly("007", "7");
    assertThat(loaded.said(Kind.IDS_IN_DOUBT)).contains("'7' and '007'");
  }
}
