package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Status;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.NoDate;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What shows, apart from its arithmetic, that a row is unlike the loans in the file's first rows.
 */
final class RowSigns {
  /** The forms of an id, from the most like a loan's number to the most like a label. */
  private enum Form {
    NUMBER,
    CODE,
    PHRASE,
    WORD
  }

  private static final int MOST_CELLS_IN_HEADING = 3;
  private static final Pattern SEPARATOR = Pattern.compile("[;|\t]");

  private final int idAt;
  private final int monthAt;
  private final Form loans;

  /** The fields that most loans fill, other than the id and the balance. */
  private final List<Integer> usual = new ArrayList<>();

  private final List<Integer> ownDates = new ArrayList<>();
  private final List<Integer> figures = new ArrayList<>();
  private final List<Integer> statuses = new ArrayList<>();

  RowSigns(ColumnGuesses guesses, int amountAt) {
    idAt = guesses.columnOf(Target.LOAN_ID);
    monthAt = guesses.columnOf(Target.MONTH);
    List<Row> named = guesses.sample.stream().filter(row -> !row.cell(idAt).isMissing()).toList();
    // With a heading and a subtotal for each, the loans are still a third of the rows.
    List<Form> forms = named.stream().map(row -> form(row.cell(idAt))).sorted().toList();
    loans = forms.isEmpty() ? Form.WORD : forms.get((forms.size() - 1) / 3);
    List<Row> plain = named.stream().filter(row -> !isLabel(row)).toList();
    guesses.matches.forEach(
        (column, match) -> {
          Target target = match.target();
          if (column == idAt || column == monthAt) {
            return;
          }
          if (column != amountAt
              && 2 * ColumnValues.of(plain, column).values().size() > plain.size()) {
            usual.add(column);
          }
          (target.isDate() ? ownDates : target.isStatus() ? statuses : figures).add(column);
        });
  }

  private static Form form(Cell id) {
    boolean digit = false;
    boolean letter = false;
    boolean gap = false;
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      digit |= c >= '0' && c <= '9';
      letter |= c > '9' && Character.isLetter(c);
      gap |= c == ' ' || c == ':';
    }
    return !digit ? Form.WORD : !letter ? Form.NUMBER : gap ? Form.PHRASE : Form.CODE;
  }

  /** Whether the id is blank, all nines as a trailer's is, or words where the loans' are not. */
  boolean isLabel(Row row) {
    Cell id = row.cell(idAt);
    if (id.isMissing()) {
      return true;
    }
    char first = id.charAt(0);
    if (first >= '0' && first <= '9' && Character.isDigit(id.charAt(id.length() - 1))) {
      return first == '9' && id.length() > 4 && id.chars().allMatch(c -> c == '9');
    }
    Form form = form(id);
    return form.compareTo(loans) > 0 && (form != Form.CODE || row.filledSize() == idAt + 1);
  }

  /** Whether the row has a few words and no figure, date or status of a loan's. */
  boolean isHeading(Row row) {
    List<String> texts =
        IntStream.range(0, row.filledSize())
            .filter(column -> !row.cell(column).isMissing())
            .mapToObj(row::text)
            .toList();
    return texts.size() <= MOST_CELLS_IN_HEADING
        && texts.stream().anyMatch(text -> text.chars().anyMatch(Character::isLetter))
        && texts.stream().noneMatch(text -> SEPARATOR.matcher(text).find())
        && !hasOwnDate(row)
        && figures.stream().noneMatch(column -> NumberForm.isNumber(row.text(column)))
        && statuses.stream()
            .map(row::text)
            .noneMatch(text -> NumberForm.isNumber(text) || Status.ofWord(text) != null);
  }

  /** Such as a maturity, which no sum or average gives. */
  boolean hasOwnDate(Row row) {
    return ownDates.stream()
        .map(row::text)
        .anyMatch(text -> !NoDate.matches(text) && ColumnValues.isDate(text));
  }

  boolean lacksAny(Row row) {
    return lacking(row) > 0;
  }

  boolean lacksMost(Row row) {
    return lacking(row) >= Math.max(2, (usual.size() + 1) / 2);
  }

  private long lacking(Row row) {
    return usual.stream().filter(column -> row.cell(column).isMissing()).count()
        + (monthAt >= 0 && row.cell(monthAt).isMissing() ? 1 : 0);
  }
}
