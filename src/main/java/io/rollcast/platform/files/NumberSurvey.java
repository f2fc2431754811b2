package io.rollcast.platform.files;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.cells.BareNumber;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what a column's values say about its number form: 1,5 or 1.5 tells, and 1,500 does not.
 */
public final class NumberSurvey {
  private final DoublePredicate plausible;
  private long point;
  private long comma;
  private long numbers;
  private @Nullable String doubtful;
  private long doubtfulLine;

  /** A reading that is not {@code plausible}, such as a rate of 6,375, counts against its form. */
  public NumberSurvey(DoublePredicate plausible) {
    this.plausible = plausible;
  }

  /** Returns whether the cell is a number in either form. */
  public boolean see(Cell cell, long line) {
    if (!cell.isStoredNumber() && seeBare(cell.bare())) {
      return true;
    }
    double asPoint = cell.number(NumberForm.POINT);
    boolean isPoint = !Double.isNaN(asPoint);
    if (cell.isStoredNumber() || !hasMark(cell)) {
      numbers += isPoint ? 1 : 0;
      return isPoint;
    }
    double asComma = isPoint && !mayGroup(cell) ? Double.NaN : cell.number(NumberForm.COMMA);
    boolean isComma = !Double.isNaN(asComma);
    if (isPoint && isComma && plausible.test(asPoint) != plausible.test(asComma)) {
      isPoint = plausible.test(asPoint);
      isComma = !isPoint;
      noteDoubt(cell, line);
    }
    if (isPoint && isComma) {
      noteDoubt(cell, line);
    } else if (isPoint) {
      point++;
    } else if (isComma) {
      comma++;
    }
    numbers += isPoint || isComma ? 1 : 0;
    return isPoint || isComma;
  }

  /** Takes a {@link BareNumber} from a text. Returns false if its cell has to be seen instead. */
  public boolean seeBare(long bare) {
    if (bare == BareNumber.NONE) {
      return false;
    }
    if (!BareNumber.mayGroup(bare)) {
      point += BareNumber.decimals(bare) > 0 ? 1 : 0;
    } else if (doubtful == null) {
      return false;
    } else {
      double asPoint = BareNumber.value(bare);
      boolean pointFits = plausible.test(asPoint);
      if (pointFits != plausible.test(Math.rint(1000 * asPoint))) {
        point += pointFits ? 1 : 0;
        comma += pointFits ? 0 : 1;
      }
    }
    numbers++;
    return true;
  }

  public long numbers() {
    return numbers;
  }

  /** The form that most telling values have; null if none tells. */
  public @Nullable NumberForm shown() {
    if (point + comma == 0) {
      return null;
    }
    return comma > point ? NumberForm.COMMA : NumberForm.POINT;
  }

  /** The form that all of a file's telling columns share, if they do. */
  public static @Nullable NumberForm shared(Collection<NumberSurvey> columns) {
    List<NumberForm> forms =
        columns.stream().map(NumberSurvey::shown).filter(Objects::nonNull).distinct().toList();
    return forms.size() == 1 ? forms.get(0) : null;
  }

  /**
   * Settles the column's form.
   *
   * @param ofFile what the file's other columns show
   * @param remedy the end of the refusal, if the column can be read both ways
   */
  public NumberForm decide(Table table, String column, @Nullable NumberForm ofFile, String remedy) {
    NumberForm shown = shown();
    if (doubtful == null) {
      return shown == null ? NumberForm.POINT : shown;
    }
    if (point == 0 || comma == 0) {
      if (shown != null || ofFile != null) {
        return shown != null ? shown : Objects.requireNonNull(ofFile);
      }
      // Where the comma is decimal, files are not separated by it.
      if (",".equals(table.delimiter()) || doubtful.contains("$")) {
        return NumberForm.POINT;
      }
    }
    throw new Doubt(
        "ambiguous-number",
        Refusal.quote(table.file())
            + ", column "
            + Refusal.quote(column)
            + ": "
            + Refusal.quote(doubtful)
            + " on line "
            + doubtfulLine
            + " may have a decimal mark or a thousands mark, and the file does not settle which",
        remedy);
  }

  private void noteDoubt(Cell cell, long line) {
    if (doubtful == null) {
      doubtful = cell.toString();
      doubtfulLine = line;
    }
  }

  private static boolean hasMark(Cell cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) == '.' || cell.charAt(i) == ',') {
        return true;
      }
    }
    return false;
  }

  /** A quick no for 1234.50, which spares most cells the second reading. */
  private static boolean mayGroup(Cell cell) {
    int run = 0;
    for (int i = cell.length() - 1; i >= 0; i--) {
      char c = cell.charAt(i);
      if (c == '.' || c == ',') {
        return run == 3 || c == ',';
      }
      run = Character.isDigit(c) ? run + 1 : 0;
    }
    return false;
  }
}
