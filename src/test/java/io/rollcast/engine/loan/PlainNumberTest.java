package io.rollcast.engine.loan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainNumberTest {
  @Test
  void aNumberGivesBackItsTextAndTheDoubleThatJavaReadsFromIt() {
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(17));
      int decimals = random.nextInt(PlainNumber.MOST_DECIMALS + 1);
      String text = BigDecimal.valueOf(digits, decimals).stripTrailingZeros().toPlainString();
      long number = PlainNumber.of(digits, decimals);

      if (!PlainNumber.text(number).equals(text)
          || PlainNumber.ofExactly(text) != number
          || PlainNumber.value(number) != Double.parseDouble(text)) {
        throw new AssertionError(text + " came back as " + PlainNumber.text(number));
      }
    }
  }

  /** Each is halfway between two doubles. */
  @ParameterizedTest
  @ValueSource(strings = {"9007199254740993", "9007199254740995", "-4503599627370496.5"})
  void aTieIsRoundedToEven(String text) {
    assertThat(PlainNumber.value(PlainNumber.ofExactly(text))).isEqualTo(Double.parseDouble(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "004",
        "1.50",
        "-0",
        "1.",
        ".5",
        "-",
        "",
        "1e5",
        "+1",
        "1.2.3",
        "123456789012345678"
      })
  void aTextThatWouldComeBackChangedIsNoPlainNumber(String text) {
    assertThat(PlainNumber.ofExactly(text)).isEqualTo(PlainNumber.NONE);
  }
}
