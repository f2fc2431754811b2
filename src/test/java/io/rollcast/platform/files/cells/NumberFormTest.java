package io.rollcast.platform.files.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormTest {

  @Test
  void theQuickReadingAgreesWithTheThoroughOne() {
    Random random = new Random(5);
    List<String> pieces =
        List.of("0", "1", "23", "045", "678", "900", ",", ",", ".", ".", "$", "-");
    for (int trial = 0; trial < 100_000; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(9), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      for (NumberForm form : NumberForm.values()) {
        String plain = form.plain(text);
        assertThat(Double.valueOf(form.parse(text) + 0.0))
            .as(text)
            .isEqualTo(Double.valueOf(plain == null ? "NaN" : plain));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT | $1,234.50   | 1234.5
          POINT | (12.00)     | -12
          POINT | ($1,200.00) | -1200
          POINT | -$5         | -5
          POINT | 12.50-      | -12.5
          POINT | 6.25%       | 6.25
          POINT | .5          | 0.5
          POINT | 1.5E+3      | 1500
          POINT | 100         | 100
          POINT | -0.0        | 0
          COMMA | 1.234,50 €  | 1234.5
          COMMA | 1 234 567,8 | 1234567.8
          COMMA | −6,25 %     | -6.25
          """)
  void readsNumbersAsPeopleWriteThem(NumberForm form, String text, String plain) {
    assertThat(form.plain(text)).isEqualTo(plain);
    assertThat(form.parse(text) + 0.0).isEqualTo(Double.parseDouble(plain));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1,23",
        "1.2.3",
        "12a",
        "1d",
        "0x10",
        "Infinity",
        "1e999",
        "1-2",
        "(5",
        "0,123"
      })
  void readsNothingElse(String text) {
    assertThat(NumberForm.POINT.parse(text)).isNaN();
    assertThat(NumberForm.POINT.plain(text)).isNull();
  }

  @Test
  void roundsAsTheJdkDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 50_000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(63), random.nextInt(16))
              .toPlainString();
      assertThat(NumberForm.POINT.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @Test
  void theQuickScanAgreesWithTheWholeGrammar() {
    Random random = new Random(5);
    String alphabet = "00112345678900000.,.,,-$%() e";
    int numbers = 0;
    for (int i = 0; i < 150_000; i++) {
      String text =
          random
              .ints(random.nextInt(i % 10 == 0 ? 26 : 10), 0, i % 3 == 0 ? 18 : alphabet.length())
              .mapToObj(at -> alphabet.substring(at, at + 1))
              .collect(Collectors.joining());
      for (NumberForm form : NumberForm.values()) {
        String expected = form.byPattern(text);
        numbers += expected == null ? 0 : 1;
        if (!Objects.equals(form.plain(text), expected)
            || Double.compare(
                    form.parse(text), expected == null ? Double.NaN : Double.parseDouble(expected))
                != 0) {
          throw new AssertionError(
              form + " reads " + text + " as " + form.plain(text) + ", not " + expected);
        }
      }
    }
    assertThat(numbers).isGreaterThan(100_000);
  }
}
