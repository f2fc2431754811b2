package io.rollcast.data.macro.formats.headings;

import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Figures that carry a footnote's mark. */
public final class Footnoted {
  /** 4.1(P), 4.1 [2], 4.1*, 4.1r, (P) 4.1. */
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "(?i)(?<=[-0-9%\u2013])(?: ?[(\\[][a-z0-9, ]{1,5}[)\\]]| ?[*\u2020\u2021]{1,3}| ?[pr])$"
              + "|^\\([a-z]\\) ?(?=[0-9])");

  private Footnoted() {}

  /** NaN unless the cell is a number with a mark. */
  public static double number(Cell cell, NumberForm form) {
    Matcher mark = FOOTNOTE.matcher(cell.toString());
    return mark.find() ? form.parse(mark.replaceFirst("")) : Double.NaN;
  }

  public static boolean isNumber(Cell cell) {
    return !cell.isEmpty()
        && Stream.of(NumberForm.values()).anyMatch(form -> !Double.isNaN(number(cell, form)));
  }
}
