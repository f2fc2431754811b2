package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.cells.Texts;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that stand among a column's figures: for none, for not known, and for small counts. */
final class NumberWords {
  /** What a loan may simply not have. */
  private static final Set<Field> OPTIONAL =
      EnumSet.of(
          Field.MORTGAGE_INSURANCE,
          Field.DEFERRED_BALANCE,
          Field.SENIOR_BALANCE,
          Field.INTEREST_ONLY_MONTHS);

  private static final Pattern NONE =
      Pattern.compile(
          "n|no|zero|uninsured|not(insured|required|applicable)|(no|without)(p?mi|mortgage|ins|cover|defer|senior|prior|first|lien|io|interestonly).*");
  private static final List<String> COUNTS = List.of("one", "two", "three", "four", "five", "six");

  private NumberWords() {}

  /** Never of the balance, which must not go missing unseen. */
  static boolean meansUnknown(Field field, String text) {
    return field != Field.BALANCE
        && field.kind() != Field.Kind.TEXT
        && Codes.saysUnknown(text)
        && Double.isNaN(read(field, text));
  }

  /** NaN if the text is no such word. */
  static double read(Field field, String text) {
    if (OPTIONAL.contains(field)) {
      return NONE.matcher(Texts.key(text)).matches() ? 0 : Double.NaN;
    } else if (field != Field.UNITS && field != Field.BORROWERS) {
      return Double.NaN;
    }
    String count = Texts.cut(text, 40).replaceFirst("(?i)[- ]?(units?|family|borrowers?)$", "");
    int spelt = COUNTS.indexOf(Texts.key(count));
    return spelt >= 0
        ? spelt + 1
        : count.matches("[0-9]{1,2}") ? Integer.parseInt(count) : Double.NaN;
  }
}
