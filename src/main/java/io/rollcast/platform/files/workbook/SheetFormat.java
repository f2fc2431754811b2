package io.rollcast.platform.files.workbook;

import io.rollcast.platform.files.Serials1904;
import io.rollcast.platform.files.cells.Texts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.regex.Pattern;

/**
 * What a cell's number format says of its number.
 *
 * @param width the digits to which a code is padded with zeros; 0 for none
 */
record SheetFormat(Kind kind, int width) {
  enum Kind {
    NUMBER,
    DATE,
    PERCENT
  }

  static final SheetFormat GENERAL = new SheetFormat(Kind.NUMBER, 0);

  /** Excel shows 15 digits; the 9.1999999999999993 that it stores is 9.2. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]|mmm");
  private static final Pattern ZERO_PADDED = Pattern.compile("0{2,30}");

  /** ECMA-376, part 1, 18.8.30. Those from 27 are the East Asian dates. */
  private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|2[27-9]|3[016]|5[0-478]");

  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final long MILLISECONDS_A_DAY = 86_400_000;

  /** Excel counts a 29 February 1900, so earlier days lie one later than their serials say. */
  private static final int FIRST_OF_MARCH_1900 = 61;

  static SheetFormat of(String code) {
    String symbols = LITERALS.matcher(Texts.cut(code, 255)).replaceAll("");
    if (DATE_PART.matcher(symbols).find()) {
      return new SheetFormat(Kind.DATE, 0);
    } else if (symbols.contains("%")) {
      return new SheetFormat(Kind.PERCENT, 0);
    }
    return ZERO_PADDED.matcher(code).matches()
        ? new SheetFormat(Kind.NUMBER, code.length())
        : GENERAL;
  }

  static SheetFormat builtIn(String id) {
    if (BUILT_IN_DATE.matcher(id).matches()) {
      return of("yyyy");
    }
    return id.equals("9") || id.equals("10") ? of("0%") : GENERAL;
  }

  /** A date in ISO form, a percentage with its sign, or a number in plain form. */
  String show(BigDecimal stored, boolean from1904) {
    BigDecimal number = stored.round(EXCEL_DIGITS).stripTrailingZeros();
    long digits = (long) number.precision() - number.scale();
    if (digits > EXCEL_DIGITS.getPrecision() || digits < -30) {
      return (number.scale() < 0 ? number : stored).toString(); // the E+ marks lost digits
    }
    String plain = number.toPlainString();
    return switch (kind) {
      case DATE -> number.signum() > 0 && digits < 7 ? day(number, from1904).toString() : plain;
      case PERCENT -> number.movePointRight(2).toPlainString() + '%';
      case NUMBER ->
          number.signum() < 0 || width <= plain.length()
              ? plain
              : "0".repeat(width - plain.length()) + plain;
    };
  }

  private static LocalDate day(BigDecimal serial, boolean from1904) {
    long days = Math.round(serial.doubleValue() * MILLISECONDS_A_DAY) / MILLISECONDS_A_DAY;
    if (from1904) {
      return DAY_ZERO.plusDays(days + Serials1904.DAYS_LATER);
    }
    return DAY_ZERO.plusDays(days < FIRST_OF_MARCH_1900 ? days + 1 : days);
  }
}
