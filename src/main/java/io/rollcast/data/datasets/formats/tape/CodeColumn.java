package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.UsStates;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column of flags, categories or names. */
final class CodeColumn extends TapeColumn {
  private static final int REMEMBERED = 5_000;
  private static final Pattern ZIP = Pattern.compile("([0-9]{1,5})(?:[.,]0|[- ]?[0-9]{4})?");

  private final Target kind;
  private final Map<String, Optional<String>> standards = new HashMap<>();

  CodeColumn(int index, String name, Target target, Mapping mapping) {
    super(index, name, target, mapping);
    kind = target;
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    Field field = kind.field();
    String text = cell.toString();
    if (field != null && field.kind() == Field.Kind.TEXT) {
      Optional<String> value = standards.get(text);
      if (value == null) {
        value = Optional.ofNullable(standard(row, field, text));
        if (standards.size() < REMEMBERED && text.length() < LONGEST_TEXT) {
          standards.put(text, value);
        }
      }
      feed.record().text(field, value.orElse(null));
      return;
    }
    double flag =
        DerivedHistory.orElse(
            Codes.flag(text), field == Field.NON_ACCRUAL ? Codes.nonAccrual(text) : Double.NaN);
    if (Double.isNaN(flag) && (field == null || !Codes.isUnknown(text))) {
      throw bad(
          row,
          "is not a yes or a no; write Y, N, 1, 0, true or false, or list the column in the"
              + " mapping's ignore.");
    }
    if (field != null) {
      feed.set(field, flag);
    } else if (flag == 1) {
      Exit exit = kind.equals(Target.DEFAULT_FLAG) ? Exit.DEFAULT : Exit.PREPAID;
      Ending other = feed.record().ending();
      if (other == null) {
        feed.record().ending(Ending.of(exit));
      } else if (other.exit() != exit && !(other.exit().isPayoff() && exit.isPayoff())) {
        throw bad(
            row,
            "marks the loan "
                + exit.key()
                + ", but another column has it "
                + other.exit().key()
                + "; keep one.");
      }
    }
  }

  private @Nullable String standard(Row row, Field field, String text) {

    switch (field) {
      case SELLER, RATE_INDEX -> {
        return text.isEmpty() ? null : Texts.cut(text, LONGEST_TEXT);
      }
      case ZIP -> {
        // The agencies give the first three digits, so tapes are cut to the same.
        Matcher zip = ZIP.matcher(text);
        if (!zip.matches()) {
          return text.isEmpty() ? null : Texts.cut(text, LONGEST_TEXT);
        }
        int number = Integer.parseInt(zip.group(1));
        return number == 0
            ? null
            : Codes.padded(zip.group(1).length() > 3 ? number / 100 : number, 3);
      }
      case MSA -> {
        if (!Codes.isMetro(text)) {
          throw bad(
              row,
              "is not a metro area's five-digit code; correct it, or list it in the mapping's"
                  + " missing.");
        }
        return Codes.metro(text);
      }
      case PROPERTY_STATE -> {
        String state = UsStates.code(text);
        if (state == null && !Codes.isUnknown(text)) {
          throw bad(
              row,
              "is not a US state's code or name; correct it, or list it in the mapping's missing.");
        }
        return state;
      }
      default -> {
        return Codes.level(field, text);
      }
    }
  }
}
