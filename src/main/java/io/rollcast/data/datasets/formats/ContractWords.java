package io.rollcast.data.datasets.formats;

import io.rollcast.engine.loan.Repayment;
import io.rollcast.platform.files.cells.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words for how often a loan is paid, and for how its principal falls due. */
public final class ContractWords {
  private static final int LONGEST = 80;

  /**
   * A count and a unit, as in Every 2 Weeks, Semi-Annual, 3M and P3M. Bi-Monthly is none, since it
   * means both 6 and 24 a year.
   */
  private static final Pattern PERIOD =
      Pattern.compile(
          "(?:accelerated|accel|once|p(?=[0-9]))?(?:every|each|per)?"
              + "([0-9]{1,3}|other|two|three|four|six|bi(?!m)|b(?=w)|semi|twice|half|s(?=[ma]))?"
              + "(?:a|per)??(d(?:ays?|aily)?|w(?:eeks?|eekly|kly|ks?)?|fortnight(?:ly)?|b"
              + "|m(?:onths?|onthly|nthly|thly|ths?|nth|os?|on)?|q(?:uarter|uarterly|trly|tr|rtly|utr)?"
              + "|a(?:nn|nnual|nnually|nnum)?|y(?:ears?|early|rly|rs?)?)(?:payments?|pmts?|pay|pi)?");

  private static final Pattern BULLET =
      Pattern.compile(
          "bullet|single(pay|pmt|maturity)|lumpsum|^nonamorti|^(single|blle|maturity|onetime)$"
              + "|^(due|all|pi|principal|principal(and)?interest|interest(only|monthly)principal)?"
              + "(due)?(at|on)maturity$|prin(cipal)?(due)?(at|on)mat(urity)?$");
  private static final Pattern EQUAL_PRINCIPAL =
      Pattern.compile(
          "(equal|constant|fixed|level)prin(cipal)?(?!cipal|and|int)|prin(cipal)?plus|straightline"
              + "|linear|constantamorti[sz]ation");
  private static final Pattern LEVEL =
      Pattern.compile(
          "^(fully?)?amorti[sz](ing|ed|ation)|^(level|annuity|french|blended|instal+ment|repayment)"
              + "|^(equal|constant)(pay|instal)|^p(and)?i$|^principal(and)?interest$");
  private static final Pattern INTEREST_ONLY = Pattern.compile("^(io|int(erest)?only)$");

  private ContractWords() {}

  /** Instalments a year; NaN if the words do not say. */
  public static double perYear(String text) {
    Matcher period = PERIOD.matcher(key(text));
    if (!period.matches()) {
      return Double.NaN;
    }
    double units =
        switch (String.valueOf(period.group(1))) {
          case "null" -> 1;
          case "other", "two", "bi", "b" -> 2;
          case "three" -> 3;
          case "four" -> 4;
          case "six" -> 6;
          case "semi", "twice", "half", "s" -> 0.5;
          default -> Integer.parseInt(period.group(1));
        };
    double unitsAYear =
        switch (period.group(2).charAt(0)) {
          case 'd' -> units % 15 == 0 ? 360 : 365;
          case 'w' -> 52;
          case 'f', 'b' -> 26;
          case 'm' -> 12;
          case 'q' -> 4;
          default -> 1;
        };
    // 12 Monthly and 26 Biweekly give the count and its name.
    if (units == unitsAYear && period.group(2).endsWith("ly")) {
      return units;
    }
    return units > 0 && units <= unitsAYear ? Math.rint(unitsAYear / units) : Double.NaN;
  }

  /** Null if the words do not say. */
  public static @Nullable Repayment repayment(String text) {
    // Principal + Interest adds the interest to a fixed principal, and P&I blends the two.
    String key = key(text.replace("+", "plus").replace("&", "and"));
    if (BULLET.matcher(key).find()) {
      return Repayment.BULLET;
    } else if (EQUAL_PRINCIPAL.matcher(key).find()) {
      return Repayment.EQUAL_PRINCIPAL;
    }
    return LEVEL.matcher(key).find() ? Repayment.LEVEL : null;
  }

  public static boolean isInterestOnly(String text) {
    return INTEREST_ONLY.matcher(key(text)).matches();
  }

  private static String key(String text) {
    return Texts.key(Texts.cut(text, LONGEST));
  }
}
