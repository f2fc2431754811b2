package io.rollcast.data.datasets.formats;

import static io.rollcast.platform.files.TestFiles.real;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import org.junit.jupiter.api.Test;

class RealLoanFilesTest {
  @Test
  void readsFanniesTwoFiles() {
    Loaded loaded =
        Loaded.from(
            real("fannie-2007q3/Performance_2007Q3.txt_0"),
            real("fannie-2007q3/Acquisition_2007Q3.txt"));

    assertThat(loaded.files)
        .extracting(FileReading::format)
        .containsExactly("fannie-performance", "fannie-acquisition");
    assertThat(loaded.files)
        .extracting(FileReading::layout)
        .containsExactly("31 columns", "25 columns");
    assertThat(loaded.files).allMatch(file -> file.rows() == 10_000 && file.warnings().isEmpty());
    assertThat(loaded.outOfRange).isEmpty();
    assertThat(loaded.exits()).filteredOn(exit -> exit == Exit.PREPAID).hasSize(138);
    assertThat(loaded.exits()).filteredOn(exit -> exit == Exit.DEFAULT).hasSize(12);
    assertThat(loaded.numbers(Field.MONTHS_DELINQUENT))
        .filteredOn(months -> months == 0)
        .hasSize(8976);
  }

  @Test
  void readsBothCopiesOfFanniesSingleFileAlike() {
    Loaded plain = Loaded.from(real("fannie-single-file/sample.csv"));
    Loaded headed = Loaded.from(real("fannie-single-file/sample-with-header.csv"));

    assertThat(plain.records).hasSize(757);
    assertThat(plain.outOfRange).isEmpty();
    assertThat(headed.described()).isEqualTo(plain.described());
    String foreclosed = plain.records.get(plain.exits().indexOf(Exit.DEFAULT)).loanId();
    assertThat(plain.loss(foreclosed)).isEqualTo(84_545.83);
  }

  @Test
  void readsFreddiesOriginationsAsADataFrameSavedThem() {
    Loaded loaded = Loaded.from(real("freddie/origination-2020q1-with-header.csv"));

    assertThat(loaded.file().layout()).isEqualTo("31 columns, before Release 47");
    assertThat(loaded.records).hasSize(9_572);
    assertThat(loaded.outOfRange).isEmpty();
    assertThat(loaded.numbers(Field.CREDIT_SCORE))
        .contains(Double.NaN)
        .noneMatch(score -> score > 850);
  }
}
