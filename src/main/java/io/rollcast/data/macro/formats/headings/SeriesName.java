package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.UsStates;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name and region of a series. */
public record SeriesName(String name, String region) {
  private static final Pattern STATE_SERIES = Pattern.compile("([A-Z]{2})(UR|STHPI)");
  private static final Pattern METRO_PRICES = Pattern.compile("ATNHPIUS([0-9]{5})Q");
  private static final Pattern METRO_UNEMPLOYMENT =
      Pattern.compile("LASMT[0-9]{2}([0-9]{5})00000003");

  private static final Pattern WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  static final int LONGEST = 100;

  /**
   * A FRED id, a usual spelling of one of the three standard series, or else the file's own name.
   */
  static SeriesName of(String text) {
    String id = text.toUpperCase(Locale.ROOT);
    Matcher state = STATE_SERIES.matcher(id);
    if (state.matches() && UsStates.code(state.group(1)) != null) {
      return new SeriesName(
          state.group(2).equals("UR") ? PublishedSeries.UNEMPLOYMENT : PublishedSeries.HOUSE_PRICES,
          state.group(1));
    }
    Matcher prices = METRO_PRICES.matcher(id);
    if (prices.matches()) {
      return new SeriesName(PublishedSeries.HOUSE_PRICES, prices.group(1));
    }
    Matcher unemployment = METRO_UNEMPLOYMENT.matcher(id);
    if (unemployment.matches()) {
      return new SeriesName(PublishedSeries.UNEMPLOYMENT, unemployment.group(1));
    }
    String name =
        switch (Texts.key(text)) {
          case "unrate", "unemployment", "unemploymentrate" -> PublishedSeries.UNEMPLOYMENT;
          case "ussthpi",
              "hpi",
              "houseprices",
              "houseprice",
              "housepriceindex",
              "homepriceindex",
              "housepriceindexlevel" ->
              PublishedSeries.HOUSE_PRICES;
          case "mortgage30us", "mortgagerate", "mortgagerates", "30yearmortgagerate" ->
              PublishedSeries.MORTGAGE_RATE;
          default -> Texts.cut(text, LONGEST);
        };
    return new SeriesName(name, PublishedSeries.NATION);
  }

  /**
   * As {@link #of}, with a heading of several words in camelCase: Real GDP growth is realGdpGrowth.
   */
  public static SeriesName ofHeading(String heading) {
    SeriesName known = of(heading);
    if (!known.name().contains(" ")) {
      return known;
    }
    StringBuilder name = new StringBuilder();
    for (String word :
        WORDS
            .splitAsStream(
                heading.replaceFirst("(?i)[^\\p{L}]+level[^\\p{L}]$", "").toLowerCase(Locale.ROOT))
            .filter(w -> !w.isEmpty())
            .toList()) {
      name.append(
          name.isEmpty()
              ? word
              : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }
    return name.isEmpty() ? known : new SeriesName(name.toString(), known.region());
  }

  public boolean isStandard() {
    return List.of(
            PublishedSeries.HOUSE_PRICES,
            PublishedSeries.UNEMPLOYMENT,
            PublishedSeries.MORTGAGE_RATE)
        .contains(name);
  }

  SeriesName in(String otherRegion) {
    return new SeriesName(name, otherRegion);
  }

  public String describe() {
    return Refusal.quote(name) + " for " + Refusal.quote(region);
  }
}
