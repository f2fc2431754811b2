package io.rollcast.platform.files.cells;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenDateTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-01",
        "202301",
        "012023",
        "202301.0",
        "1/2023",
        "2023/1/31",
        "20230131",
        "Jan-23",
        "January 2023",
        "31-Jan-23",
        "Jan 31, 2023",
        "31JAN2023",
        "2023M01",
        "2023-01-31T23:00:00-05:00",
        "2023-01-31 00:00:00"
      })
  void aDateThatSaysItsOrderReadsAlikeInAll(String text) {
    for (DateOrder order : DateOrder.values()) {
      assertThat(month(text, order)).isEqualTo("2023-01");
    }
  }

  @Test
  void theOrderDecidesTheRest() {
    assertThat(month("01/02/03", DateOrder.MONTH_FIRST)).isEqualTo("2003-01");
    assertThat(month("01/02/03", DateOrder.DAY_FIRST)).isEqualTo("2003-02");
    assertThat(month("01/02/03", DateOrder.YEAR_FIRST)).isEqualTo("2001-02");
    assertThat(month("42009", DateOrder.MONTH_FIRST)).isEqualTo("2009-04");
    assertThat(month("42009", DateOrder.EXCEL_SERIAL)).isEqualTo("2015-01");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2023Q2", "2023 Q2", "Q2 2023", "2023-q2", "2Q23"})
  void aQuarterIsDatedByItsLastMonth(String text) {
    assertThat(WrittenDate.parse(text, DateOrder.MONTH_FIRST, 1970))
        .isEqualTo(new WrittenDate(Months.of(2023, 6), 0, true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023",
        "2023-13",
        "2023-02-30",
        "2023.1",
        "23-Jan",
        "2023Q5",
        "9999-12-31",
        "soon",
        "1/2"
      })
  void readsNothingElse(String text) {
    for (DateOrder order : DateOrder.values()) {
      assertThat(month(text, order)).isNull();
    }
  }

  private static String month(String text, DateOrder order) {
    WrittenDate date = WrittenDate.parse(text, order, WrittenDate.LOAN_CENTURY);
    return date == null ? null : Months.format(date.month());
  }
}
