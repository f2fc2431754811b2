package io.rollcast.data.datasets.formats;

import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.cells.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One vocabulary for the categories that each agency and servicer codes in its own way. */
public final class Codes {
  /** Of a stored value, in characters. */
  public static final int LONGEST_TEXT = 200;

  private static final Pattern WHOLE = Pattern.compile("(-?)0*([0-9]+?)(?:[.,]0+)?");
  private static final Map<Field, Map<String, String>> WORDS =
      Map.of(
          Field.PURPOSE,
          words(
              "purchase p purch",
              "cash-out c cashoutrefinance cashoutrefi",
              "no-cash-out n nocashoutrefinance nocashoutrefi rateterm rateandterm"
                  + " ratetermrefinance ratetermrefi",
              "refinance r u refi refinancenotspecified"),
          Field.OCCUPANCY,
          words(
              "primary p o principal owner owneroccupied primaryresidence principalresidence",
              "second s secondhome secondary",
              "investor i investment investmentproperty nonowneroccupied"),
          Field.PROPERTY_TYPE,
          words(
              "single-family sf sfr",
              "condo co condominium",
              "co-op cp cooperative",
              "manufactured mh manufacturedhousing manufacturedhome",
              "planned-unit pu pud plannedunitdevelopment"),
          Field.CHANNEL,
          words("retail r", "correspondent c", "broker b", "third-party t tpo"));

  private static final Map<String, String> FLAGS = words("1 y yes t true", "0 n no f false");

  private static final Set<String> UNKNOWN = Set.of("u", "unk", "unknown", "xx", "9", "99");

  private static final Pattern UNKNOWN_WORDS =
      Pattern.compile(
          "(?i)unk(nown)?|unavailable|unspecified|no ?data|nd ?,?[1-7]|not["
              + " _]?(available|applicable|known|provided|reported|specified|disclosed|collected)");

  private Codes() {}

  /** A category's standard name; null if the text is not a known one. */
  public static @Nullable String category(Field field, String text) {
    String word = lookUp(WORDS.getOrDefault(field, Map.of()), text);
    return word != null ? word : CategoryPhrase.read(field, text);
  }

  /** A category as it is stored: its standard name, or else its key. Null if it is not known. */
  public static @Nullable String level(Field field, String text) {
    String known = category(field, text);
    return known != null || isUnknown(text) || text.isBlank()
        ? known
        : Texts.cut(key(text), LONGEST_TEXT);
  }

  /** Whether a code says that the value is not known. */
  public static boolean isUnknown(String text) {
    return UNKNOWN.contains(key(text)) || saysUnknown(text);
  }

  /** Whether words do, such as Not Available. */
  public static boolean saysUnknown(String text) {
    return text.length() > 2 && UNKNOWN_WORDS.matcher(text).matches();
  }

  public static boolean isMetro(String text) {
    return key(text).matches("[0-9]{1,5}");
  }

  /** The five digits of what {@link #isMetro}; null for the codes that mean no metro area. */
  public static @Nullable String metro(String text) {
    String key = key(text);
    return key.equals("0") || key.equals("99999") ? null : padded(Integer.parseInt(key), 5);
  }

  /** 1 or 0; NaN if the text is no yes or no. */
  public static double flag(String text) {
    String flag = lookUp(FLAGS, text);
    if (flag == null) {
      return Double.NaN;
    }
    return flag.equals("1") ? 1 : 0;
  }

  /** What a code keeps through re-saving: 01, 1 and 1.0 are one, and so are FC and fc. */
  public static String key(String code) {
    Matcher whole = WHOLE.matcher(Texts.cut(code.strip(), 200));
    return whole.matches()
        ? whole.group(1) + whole.group(2)
        : code.strip().toLowerCase(Locale.ROOT);
  }

  /** A whole number as a code of so many digits, with the zeros that a spreadsheet dropped. */
  public static String padded(int number, int digits) {
    String text = Integer.toString(number);
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }

  private static @Nullable String lookUp(Map<String, String> words, String text) {
    String word = words.get(text);
    if (word != null || text.isEmpty()) {
      return word;
    }
    return words.get(Character.isLetter(text.charAt(0)) ? Texts.key(text) : key(text));
  }

  /** Each line is a standard name and its other spellings. */
  private static Map<String, String> words(String... lines) {
    Map<String, String> words = new HashMap<>();
    for (String line : lines) {
      List<String> spellings = List.of(line.split(" ", -1));
      for (String spelling : spellings) {
        words.put(Texts.key(spelling), spellings.get(0));
        words.put(spelling.toUpperCase(Locale.ROOT), spellings.get(0));
      }
    }
    return words;
  }

  /** 1 for words that put a loan on non-accrual, 0 for words that say it accrues, and else NaN. */
  public static double nonAccrual(String text) {
    String key = Texts.key(text);
    if (key.contains("nonaccru") || key.contains("notaccru")) {
      return 1;
    }
    return key.contains("accru") ? 0 : Double.NaN;
  }
}
