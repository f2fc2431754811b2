package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tells each column's series from its heading or, for a heading such as "Ohio", from the title. */
public final class ColumnMeanings {
  private final Layout layout;
  private final List<Integer> values;
  private final Titles titles;
  private final @Nullable Meaning subject;
  private final long places;

  /** What was taken from a title, in words; null if nothing was. */
  private @Nullable Warning inference;

  public ColumnMeanings(Layout layout, List<Integer> values) {
    this.layout = layout;
    this.values = values;
    titles = new Titles(layout);
    subject = titles.subject();
    places = values.stream().filter(column -> placeOf(layout.heading(column)) != null).count();
  }

  /** Adds to {@code warnings} where a title named the series. */
  public Map<Integer, Meaning> read(List<Warning> warnings) {
    Map<Integer, Meaning> meanings = new TreeMap<>();
    values.forEach(column -> meanings.put(column, of(layout.heading(column))));
    if (inference != null) {
      warnings.add(inference);
      List<String> others =
          meanings.values().stream()
              .filter(meaning -> !meaning.inferred() && !meaning.name().isStandard())
              .map(Meaning::label)
              .toList();
      if (places > 0 && !others.isEmpty()) {
        warnings.add(MacroMessage.HEADINGS_NOT_REGIONS.say(Listing.quoted(others)));
      }
    }
    return meanings;
  }

  private Meaning of(String heading) {
    Meaning own = Meaning.ofHeading(heading);
    String key = Texts.key(heading);
    if (key.equals("unemployment") && layout.header().find("unemploymentrate") >= 0) {
      // Beside the rate, as in BLS's local tables, this is a number of people.
      return Meaning.ofName("unemploymentLevel");
    } else if (own.name().isStandard()) {
      return own;
    }
    HeadingWords words = HeadingWords.of(heading);
    String place = placeOf(heading);
    if (key.matches("indexn?sa") && Publisher.of(layout).equals(Publisher.FREDDIE_MAC)) {
      return new Meaning(
          heading,
          new SeriesName(PublishedSeries.HOUSE_PRICES, PublishedSeries.NATION),
          words.adjustment(),
          true);
    }
    // Alone and with no title, MA may as well be a moving average.
    if (place != null && (places > 1 || subject != null || key.length() > 2)) {
      return titled(heading, words, "the values under " + Refusal.quote(heading)).in(place);
    }
    boolean fits =
        subject != null
            && words.isBare()
            && (titles.hasId() || words.fits(subject.name().name()))
            && values.stream()
                .map(column -> Meaning.ofHeading(layout.heading(column)).name())
                .noneMatch(subject.name()::equals);
    return fits || (key.equals("value") && values.size() == 1)
        ? titled(heading, words, "its values")
        : own;
  }

  private Meaning titled(String heading, HeadingWords words, String what) {
    Meaning title = titles.requireSubject(what);
    inference =
        MacroMessage.SERIES_FROM_TITLE.say(title.name().name(), Refusal.quote(title.label()));
    return new Meaning(heading, title.name(), title.adjustment(), true)
        .adjusted(words.adjustment());
  }

  /** The region of a heading that names nothing else; else null. */
  static @Nullable String placeOf(String heading) {
    HeadingWords words = HeadingWords.of(heading);
    String region = Places.region(heading);
    return Places.joinsLoans(region) ? region : words.isBare() ? words.place() : null;
  }
}
