package io.rollcast.engine.loan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick tests that spare unused columns the parser and the patterns change no answer. */
class OwnColumnsTest {
  private static double parsed(String text) {
    try {
      double number = Double.parseDouble(text);
      return Math.abs(number) < 1e100 ? number : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  @Test
  void aValueIsTheNumberThatTheParserMakesOfIt() {
    Random random = new Random(1);
    String letters = "0001279..eE+- xpA/";
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(6), 0, letters.length())
          .forEach(at -> text.append(letters.charAt(at)));
      String value = text + "3";
      assertThat((Double) Attributes.asNumber(value)).as(value).isEqualTo((Double) parsed(value));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LINE_OF_CREDIT  | HELOC/Home LOC/Line of Credit/Equity line/Revolving/Open-End
          ADJUSTABLE      | 5-1 ARM/Adjustable/VARIABLE/Floating
          INTEREST_ONLY   | Interest-Only
          BALLOON         | Balloon
          BULLET          | Bullet/Single Pay
          EQUAL_PRINCIPAL | Level Principal/equal principal
          """)
  void eachWordNamesItsKindAsAValueOrAsAFlagsName(ContractKind kind, String words) {
    for (String word : words.split("/", -1)) {
      assertThat(ContractKind.namedIn(Attributes.of(Map.of("Product", word, "Code", "A7"))))
          .containsExactly(kind);
      assertThat(ContractKind.namedIn(Attributes.of(Map.of(word, "Y")))).containsExactly(kind);
      assertThat(ContractKind.namedIn(Attributes.of(Map.of(word, "0", "Other debts", word))))
          .isEmpty();
    }
  }
}
