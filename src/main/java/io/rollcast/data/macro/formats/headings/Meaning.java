package io.rollcast.data.macro.formats.headings;

import io.rollcast.data.macro.formats.headings.HeadingWords.Adjustment;
import io.rollcast.engine.economy.PublishedSeries;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The series that a heading, an id or a title stands for.
 *
 * @param label the file's own text
 * @param inferred whether it took more than a usual spelling or a FRED id to tell
 */
public record Meaning(String label, SeriesName name, Adjustment adjustment, boolean inferred) {
  /** The Current Population Survey's rate: LNS is seasonally adjusted, and LNU is not. */
  private static final Pattern NATIONAL_RATE = Pattern.compile("LN(S1|U0)4000000Q?");

  /** Local Area Unemployment Statistics: adjustment, kind of area, state, area, measure. */
  private static final Pattern LOCAL =
      Pattern.compile("LA([SU])(ST|MT|DV|MC)([0-9]{2})([0-9]{5})0{6}([0-9]{2})");

  private static final String LOCAL_RATE = "03";

  /** Of a cell that names its row's series. */
  public static Meaning ofName(String text) {
    return of(text, SeriesName.of(text));
  }

  public static Meaning ofHeading(String text) {
    return of(text, SeriesName.ofHeading(text));
  }

  /** The state or metro area of a local BLS id, whatever it measures; else null. */
  public static @Nullable String placeOfId(String id) {
    Matcher local = LOCAL.matcher(id.toUpperCase(Locale.ROOT));
    if (!local.matches()) {
      return null;
    }
    return local.group(2).equals("ST") ? Places.ofFips(local.group(3)) : local.group(4);
  }

  private static Meaning of(String text, SeriesName spelt) {
    String id = text.toUpperCase(Locale.ROOT);
    String place = placeOfId(id);
    if (NATIONAL_RATE.matcher(id).matches() || (place != null && id.endsWith(LOCAL_RATE))) {
      return new Meaning(
          text,
          new SeriesName(
              PublishedSeries.UNEMPLOYMENT,
              Objects.requireNonNullElse(place, PublishedSeries.NATION)),
          id.charAt(2) == 'S' ? Adjustment.SEASONAL : Adjustment.NONE,
          true);
    }
    HeadingWords words = HeadingWords.of(text);
    String series = spelt.isStandard() ? null : words.series();
    return series == null
        ? new Meaning(text, spelt, Adjustment.UNSTATED, false)
        : new Meaning(
            text,
            new SeriesName(
                series, Objects.requireNonNullElse(words.place(), PublishedSeries.NATION)),
            words.adjustment(),
            true);
  }

  public Meaning in(String region) {
    return new Meaning(label, name.in(region), adjustment, inferred);
  }

  public Meaning adjusted(Adjustment stated) {
    return stated == Adjustment.UNSTATED ? this : new Meaning(label, name, stated, inferred);
  }

  /** Of rivals for one series, the highest is read as it. */
  public int rank() {
    return (inferred ? 0 : Adjustment.values().length) + adjustment.ordinal();
  }
}
