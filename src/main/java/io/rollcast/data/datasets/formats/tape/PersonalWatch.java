package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.PersonalValues;
import io.rollcast.data.datasets.formats.names.PersonalKind;
import io.rollcast.data.datasets.formats.nature.ProductWords;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.BareNumber;
import io.rollcast.platform.files.cells.Texts;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Judges whether one column is personal, by its header and by all of its values. */
final class PersonalWatch {
  private static final int LOANS_SAMPLED = 200;
  private static final int MOST_CELLS_SAMPLED = 10_000;

  final int index;
  final String name;
  private final boolean others;

  /** The first value of each of the first loans that have one. */
  private final Map<String, String> byLoan = new HashMap<>();

  private int cellsLeft = MOST_CELLS_SAMPLED;
  private @Nullable PersonalKind sure;

  PersonalWatch(int index, String name) {
    this.index = index;
    this.name = name;
    others = PersonalKind.isOthers(name);
  }

  void see(Row row, int idAt) {
    if (row.lacks(index) || (cellsLeft == 0 && row.bare(index) != BareNumber.NONE)) {
      return;
    }
    Cell cell = row.cell(index);
    if (cellsLeft > 0 && !cell.isMissing()) {
      byLoan.putIfAbsent(row.text(idAt), Texts.cut(cell.toString(), TapeColumn.LONGEST_TEXT));
      cellsLeft = byLoan.size() < LOANS_SAMPLED ? cellsLeft - 1 : 0;
    }
    if (sure == null) {
      PersonalKind found = PersonalValues.within(cell);
      // A branch has a telephone too, and a parcel's number may look like anything.
      sure = others ? null : found;
    }
  }

  /** Null if the column is not personal. */
  @Nullable PersonalKind kind() {
    PersonalKind named = PersonalKind.ofHeader(name);
    if (named != null && !refutes(named)) {
      return named;
    } else if (others) {
      return sharesTaxIds() && !Texts.key(name).matches(".*(parcel|apn|policy|case|cert).*")
          ? PersonalKind.TAX_ID
          : null;
    }
    return sure != null ? sure : PersonalValues.among(byLoan.values());
  }

  /** The same for a loan's id, whose digits may well look like a card's or a telephone's. */
  @Nullable PersonalKind kindAsId() {
    PersonalKind named = PersonalKind.ofHeader(name);
    if (named == PersonalKind.TAX_ID || sharesTaxIds()) {
      return PersonalKind.TAX_ID;
    } else if (named != null && named != PersonalKind.ACCOUNT && !refutes(named)) {
      return named;
    }
    return sure == PersonalKind.EMAIL ? sure : null;
  }

  private boolean sharesTaxIds() {
    return PersonalValues.share(
            byLoan.values(), text -> PersonalValues.within(text) == PersonalKind.TAX_ID)
        > 0.5;
  }

  /** Email may be a yes or a no, Member a number, and Account Name a product. */
  private boolean refutes(PersonalKind kind) {
    Collection<String> values = byLoan.values();
    if (sure != null || values.isEmpty()) {
      return false;
    } else if (values.stream().allMatch(text -> text.length() < 2 || isFlag(text))) {
      return true;
    }
    if (kind != PersonalKind.NAME) {
      return false;
    }
    boolean vague =
        Texts.key(name).matches("(account|acct|guarantor|short|display)?(name|nm)|customer|member");
    return PersonalValues.share(values, text -> text.chars().noneMatch(Character::isLetter)) > 0.5
        || (vague
            && (4 * values.stream().distinct().count() <= values.size()
                || PersonalValues.share(values, text -> ProductWords.classOf(text) != null)
                    > 2.0 / 3));
  }

  private static boolean isFlag(String text) {
    return !Double.isNaN(Codes.flag(text));
  }
}
