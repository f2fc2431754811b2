package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.PlainNumber;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.BareNumber;
import io.rollcast.platform.files.cells.Texts;
import java.util.regex.Pattern;
import org.apache.catalina.Context;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's own columns: numbers in plain form if all its values are numbers, else text.
 */
final class AttributeColumn extends NumericColumn {
  private static final Pattern CODE = Pattern.compile("0[0-9]+");
  private static final Pattern SHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]");

  private long values;
  private long cut;
  private long texts;
  private boolean codes;
  private boolean numeric;
  private String firstText = "";
  private String lastText = "";
  private @Nullable String lastValue;

  /** {@code name}: as the dataset spells it. */
  AttributeColumn(int index, String name, Mapping mapping) {
    super(index, name, null, mapping, new NumberSurvey(value -> true));
  }

  @Override
  boolean isMissing(Cell cell) {
    return super.isMissing(cell) || (cell.charAt(0) == '#' && SHEET_ERROR.matcher(cell).matches());
  }

  @Override
  void see(Row row, Cell cell) {
    values++;
    cut += cell.length() > LONGEST_TEXT ? 1 : 0;
    codes =
        codes
            || (cell.charAt(0) == '0'
                && cell.length() > 1
                && Character.isDigit(cell.charAt(1))
                && CODE.matcher(cell).matches());
    boolean plainlyText = codes || (texts > 100 && texts * 2 > values);
    if (plainlyText || !survey.see(cell, row.line())) {
      firstText = texts++ == 0 ? cell.toString() : firstText;
    }
  }

  /** A short cut for {@link #see}; false if the cell has to be seen. */
  boolean seeBare(long bare) {
    boolean seen = texts == 0 && !listsMissing() && survey.seeBare(bare);
    values += seen ? 1 : 0;
    return seen;
  }

  /** The same for {@link #read}. */
  boolean readBare(long bare, RecordFeed feed) {
    boolean read = numeric && !listsMissing() && BareNumber.holdsIn(form, bare);
    if (read) {
      feed.attribute(name, BareNumber.plain(bare));
    }
    return read;
  }

  @Override
  void settle(Context context) {
    numeric = texts == 0;
    if (numeric) {
      settleForm(context);
    } else if (!codes && texts * 2 < values) {
      context
          .warnings()
          .add(FileMessage.KEPT_AS_TEXT.say(Refusal.quote(name), texts, Refusal.quote(firstText)));
    }
    if (cut > 0) {
      context.warnings().add(FileMessage.TEXT_CUT.say(cut, Refusal.quote(name), LONGEST_TEXT));
    }
  }

  @Override
  boolean holdsNumbers() {
    return texts == 0;
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    long number = numeric ? cell.usualNumber(form) : PlainNumber.NONE;
    if (number != PlainNumber.NONE) {
      feed.attribute(name, number);
      return;
    }
    String text = cell.toString();
    if (lastValue == null || !text.equals(lastText) || cell.isStoredNumber()) {
      lastValue = numeric ? cell.plainNumber(form) : Texts.cut(text, LONGEST_TEXT);
      lastText = cell.isStoredNumber() ? "" : text;
    }
    if (lastValue == null) {
      throw bad(
          row,
          "is not a number with a decimal "
              + form.key()
              + ", as the rest of the column is; correct it.");
    }
    if (!lastValue.isEmpty()) {
      feed.attribute(name, lastValue);
    }
  }

  @Override
  @Nullable String form() {
    return numeric ? super.form() : "text";
  }
}
