package io.rollcast.data.datasets.formats;

import static io.rollcast.data.datasets.formats.AgencyRows.freddiePerformance;
import static io.rollcast.platform.files.TestFiles.assertRefused;
import static io.rollcast.platform.files.TestFiles.parquet;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.TestFiles;
import io.rollcast.platform.files.WrittenWorkbook;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Loans from the files that store typed cells: workbooks and Parquet. */
class StoredCellsTest extends ReadsFiles {
  private static final String FROM_1904 = "<workbookPr date1904='1'/>";

  @Test
  void readsADataFrame() {
    Loaded loaded = Loaded.from(files.bytes(parquet("tape")));

    assertThat(loaded.records).extracting(row -> row.loanId()).containsExactly("007", "007", "8");
    assertThat(loaded.months()).containsExactly("2024-01", "2024-02", "2024-02");
    assertThat(loaded.numbers(Field.DAYS_PAST_DUE)).containsExactly(0.0, 30.0, 0.0);
    assertThat(loaded.numbers(Field.BALANCE)).containsExactly(250.125, 249.5, Double.NaN);
    assertThat(loaded.numbers(Field.INTEREST_RATE)).containsExactly(6.1, 6.1, 4.35);
    assertThat(loaded.records.get(0).attributes().names()).isEmpty();
  }

  @Test
  void takesTheMonthFromAPartitionsFolder() {
    byte[] folder =
        TestFiles.zip(
            Map.of(
                "month=2024-01/part-0", parquet("part"),
                "month=2024-02/part-0", parquet("no-rows"),
                "month=2024-02/part-1", parquet("part")));

    assertThat(Loaded.from(files.bytes(folder)).months()).containsExactly("2024-01", "2024-02");
  }

  @Test
  void readsAnAgencysFileCopiedToParquet() {
    Loaded loaded = Loaded.from(files.bytes(parquet("freddie")));

    assertThat(loaded.file().format()).isEqualTo("freddie-performance");
    assertThat(loaded.described()).isEqualTo(read(freddiePerformance(17, "4=2")).described());
  }

  @Test
  void countsATapesBareDatesFrom1904AndLeavesItsAmounts() {
    Loaded loaded =
        load(
            new WrittenWorkbook()
                .settings(FROM_1904)
                .row("loanId", "month", "daysPastDue", "balance", "originationMonth")
                .row("L1", "43860", "0", "43860", "42369.5"));

    assertThat(loaded.described().get(0))
        .contains("L1 2024-01", "balance=43860", "originationMonth=2020-01");
    assertThat(loaded.file().warnings())
        .anyMatch(warning -> warning.text().contains("B, E hold dates"));
  }

  @Test
  void countsAnAgencysBareDatesFrom1904() {
    String[] cells = freddiePerformance(17, "2=40633").strip().split("\\|");

    assertThat(load(new WrittenWorkbook().settings(FROM_1904).row(cells)).months())
        .containsExactly("2015-04");
  }

  @Test
  void anUncalculatedBalanceOrExitIsABadRow() {
    for (String column : new String[] {"balance", "exit"}) {
      WrittenWorkbook book =
          new WrittenWorkbook()
              .row("loanId", "month", "daysPastDue", column)
              .row("L1", "2024-01", "0", "<c><f>X</f><v/></c>");
      assertRefused(() -> load(book), "bad-row", "#FORMULA!");
    }
  }

  private Loaded load(WrittenWorkbook book) {
    return Loaded.from(files.bytes(book.bytes()));
  }
}
