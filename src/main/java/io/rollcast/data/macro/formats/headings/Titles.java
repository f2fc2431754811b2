package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the lines above a header, the sheet's name and the file's name say of the values. */
public final class Titles {
  private static final Pattern SERIES_ID = Pattern.compile("(?i)series[ _]?id\\b[: ]*(\\w+)");
  private static final int LONGEST = 300;

  private final String file;
  private final List<String> lines = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private @Nullable String id;

  public Titles(Layout layout) {
    file = layout.table().file();
    for (Row row : layout.above()) {
      String line = Texts.cut(String.join(" ", row.texts()).strip(), LONGEST);
      Matcher stated = SERIES_ID.matcher(line);
      id = stated.lookingAt() ? stated.group(1) : id;
      lines.add(line);
    }
    if (layout.table().sheet() != null) {
      names.add(layout.table().sheet());
    }
    names.add(file.substring(file.lastIndexOf('/') + 1).replaceFirst("\\.\\w{2,4}$", ""));
  }

  boolean hasId() {
    return id != null;
  }

  boolean mention(String words) {
    return Pattern.compile(words).matcher(Texts.key(lines + " " + names)).find();
  }

  /** The region of a BLS id above the table, or of a line that is a state's name; else null. */
  public @Nullable String place() {
    return id != null
        ? Meaning.placeOfId(id)
        : lines.stream()
            .map(line -> Places.named(line.replaceFirst("(?i)^(area|state|region):? +", "")))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /** A line that speaks of a state, or null. */
  public @Nullable String aboutAState() {
    return lines.stream().filter(line -> stateIn(line) != null).findFirst().orElse(null);
  }

  /** The series that the table holds; null if nothing says, or the titles disagree. */
  @Nullable Meaning subject() {
    if (id != null) {
      return Meaning.ofName(id);
    }
    List<String> telling =
        lines.stream().filter(line -> !HeadingWords.of(line).mentioned().isEmpty()).toList();
    if (telling.isEmpty()) {
      telling =
          names.stream().filter(name -> !HeadingWords.of(name).mentioned().isEmpty()).toList();
    }
    List<String> subjects =
        telling.stream()
            .map(text -> Objects.toString(HeadingWords.of(text).subject(), ""))
            .toList();
    if (subjects.stream().distinct().count() != 1
        || subjects.get(0).isEmpty()
        || lines.stream().anyMatch(line -> line.matches("(?i).{0,30}(percent|%) change.{0,40}"))) {
      return null;
    }
    String title = telling.get(0);
    HeadingWords words = HeadingWords.of(title);
    String place = words.series() != null && words.place() != null ? words.place() : stateIn(title);
    return new Meaning(
        title,
        new SeriesName(subjects.get(0), Objects.requireNonNullElse(place, PublishedSeries.NATION)),
        words.adjustment(),
        true);
  }

  /** As {@link #subject}, for values that nothing else names. */
  public Meaning requireSubject(String values) {
    Meaning subject = subject();
    if (subject == null) {
      throw new Refusal(
          "missing-column",
          Refusal.quote(file)
              + " does not say what "
              + values
              + " are. Put a title above the header (House price index, Unemployment rate or"
              + " Mortgage rate), or name the series in a series column or in the heading: hpi,"
              + " unemployment, mortgageRate or a name of your own.");
    }
    return subject;
  }

  /** In free text only a state's full name counts: two letters may be anything. */
  private static @Nullable String stateIn(String text) {
    String place = HeadingWords.of(text.replaceAll("(?<!\\p{L})\\p{L}{2}(?!\\p{L})", " ")).place();
    return place != null && Places.joinsLoans(place) && !place.equals(PublishedSeries.NATION)
        ? place
        : null;
  }
}
