package io.rollcast.data.datasets.formats.nature;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.platform.files.cells.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of the regulators' reports under which a core system files each loan. */
public final class CallCodes {
  /**
   * A class, and its items in the banks' Schedule RC-C, Part I; then those items' MDRM numbers;
   * then the accounts of the credit unions' Form 5300, Schedule A.
   */
  private static final String CLASSES =
      """
      first-lien 1c2a|5367
      junior-lien 1c2b|5368
      home-equity-line 1c1|1797
      other-real-estate 1a[12]?|1b|1d|1e[12]?|f15[89]|1420|1460|f16[01]|386b|718a[345]?
      vehicle 6c|k137|385|370
      consumer 6[abd]|10a|b53[89]|k207|39[67]|397a|698[ac]
      commercial [2-478]|2[abc][12]?|4[ab]|9[ab]?[1-5]?|10b?|1590|176[346]|2107|j45[14]|j464|400p
      """;

  /** Lines that hold more than one class. Form 5300 parts liens, and not loans from lines. */
  private static final Map<String, Set<Sign>> BROAD =
      Map.of(
          "1c", Set.of(Sign.HOME),
          "1c2", Set.of(Sign.HOME, Sign.HOME_TERMS),
          "6", Set.of(Sign.PERSONAL),
          "703", Set.of(Sign.HOME, Sign.FIRST),
          "703a", Set.of(Sign.HOME, Sign.FIRST),
          "386", Set.of(Sign.HOME, Sign.JUNIOR),
          "386a", Set.of(Sign.HOME, Sign.JUNIOR));

  private static final Map<Pattern, LoanClass> PATTERNS = new LinkedHashMap<>();

  static {
    for (String line : CLASSES.lines().toList()) {
      List<String> parts = List.of(line.split(" ", -1));
      // Core systems pad an item to a fixed width, as in 4A0.
      PATTERNS.put(
          Pattern.compile("(?:" + parts.get(1) + ")(?:(?<=[a-z])0{1,2})?"),
          Objects.requireNonNull(LoanClass.ofKey(parts.get(0))));
    }
  }

  private CallCodes() {}

  /** Null unless the text is one line, or starts with one, that holds a single class. */
  public static @Nullable LoanClass classOf(String text) {
    String code = code(text);
    return PATTERNS.entrySet().stream()
        .filter(line -> line.getKey().matcher(code).matches())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  /** What a line of several classes shows; empty for any other text. */
  public static Set<Sign> signs(String text) {
    return BROAD.getOrDefault(code(text), Set.of());
  }

  /** Whether it is a home loan's line, written as no lender's own code would be. */
  public static boolean isUnmistakable(String text) {
    return code(text).matches("1c(1|2[ab])|703a|386a");
  }

  /** 1.c.(2)(a), RC-C 01C2A and "1c2a - First liens" are all 1c2a. */
  private static String code(String text) {
    String lower = Codes.key(Texts.cut(text, 60));
    // A spreadsheet takes 1E1 and 1E2 for powers of ten.
    return Texts.key(
            lower
                .replaceFirst("^1\\.0+e\\+0([12])$", "1e$1")
                .replaceFirst("^(schedule )?(rc-?c|rcon|rcfd|acct|account|item|line)[-_ .:]*", "")
                .replaceFirst("[-:\\s]+\\(?(\\p{L}{2}|c ?&|1-4|1st|2nd).*", ""))
        .replaceFirst("^0+", "");
  }
}
