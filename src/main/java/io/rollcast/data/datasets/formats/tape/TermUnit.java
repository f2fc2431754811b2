package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.engine.contract.Frequency;
import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a term is counted in. */
enum TermUnit {
  MONTHS(1, "m|mos?|mon|mn?ths?|months?|monthly"),
  YEARS(12, "y|yrs?|years?|yearly|annual"),
  DAYS(12 / 365.25, "d|dys?|days?|daily"),
  WEEKS(84 / 365.25, "w|wks?|weeks?|weekly"),
  QUARTERS(3, "q|qtrs?|quarters?|quarterly"),
  PAYMENTS(1, "p|pmts?|payments?|instal+ments?|periods?");

  private final double months;
  private final Pattern words;

  TermUnit(double months, String words) {
    this.months = months;
    this.words = Pattern.compile(words);
  }

  static @Nullable TermUnit ofWord(String word) {
    String key = Texts.key(Texts.cut(word, 40));
    for (TermUnit unit : values()) {
      if (unit.words.matcher(key).matches()) {
        return unit;
      }
    }
    return null;
  }

  /** The unit that a column's name gives, if any. */
  static @Nullable TermUnit ofName(String name) {
    List<String> words = HeaderWords.of(name);
    for (TermUnit unit : values()) {
      if (words.contains(unit.key()) || words.contains(unit.key().replaceFirst("s$", ""))) {
        return unit;
      }
    }
    return null;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** To the nearest month, and at least one where any time is left. */
  double months(double count, Frequency frequency) {
    double exact = this == PAYMENTS ? frequency.months(count) : count * months;
    return exact > 0 ? Math.max(1, Math.rint(exact)) : Math.rint(exact) + 0;
  }
}
