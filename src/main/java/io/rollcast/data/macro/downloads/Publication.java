package io.rollcast.data.macro.downloads;

import io.rollcast.data.macro.formats.MacroContent;
import io.rollcast.engine.economy.PublishedSeries;
import java.util.Locale;

/** The usual files, and what each must hold. */
public enum Publication {
  METRO_HOUSE_PRICES("FHFA's house prices by metro area", "hpi_at_metro.csv"),
  STATE_HOUSE_PRICES("FHFA's house prices by state", "hpi_at_state.csv"),
  NATIONAL_HOUSE_PRICES("FHFA's national house prices", "hpi_at_us_and_census.csv"),
  METRO_DIVISIONS("the Census Bureau's divisions of metro areas", "list1.xlsx"),
  STATE_UNEMPLOYMENT("BLS's unemployment by state", "ststdsadata.zip"),
  NATIONAL_UNEMPLOYMENT("BLS's national unemployment", "national_unemployment"),
  MORTGAGE_RATE("Freddie Mac's 30-year mortgage rate", "PMMS_history.csv");

  private static final String METRO = "[0-9]{5}";
  private static final String STATE = "(?!US)[A-Z]{2}";

  final String title;

  /** As the import's report lists it. */
  final String file;

  Publication(String title, String file) {
    this.title = title;
    this.file = file;
  }

  String setting() {
    return "rollcast.macro.sources." + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isIn(MacroContent content) {
    return switch (this) {
      case METRO_HOUSE_PRICES -> has(content, PublishedSeries.HOUSE_PRICES, METRO);
      case STATE_HOUSE_PRICES -> has(content, PublishedSeries.HOUSE_PRICES, STATE);
      case NATIONAL_HOUSE_PRICES ->
          has(content, PublishedSeries.HOUSE_PRICES, PublishedSeries.NATION);
      case METRO_DIVISIONS -> !content.divisions().isEmpty();
      case STATE_UNEMPLOYMENT -> has(content, PublishedSeries.UNEMPLOYMENT, STATE);
      case NATIONAL_UNEMPLOYMENT ->
          has(content, PublishedSeries.UNEMPLOYMENT, PublishedSeries.NATION);
      case MORTGAGE_RATE -> has(content, PublishedSeries.MORTGAGE_RATE, PublishedSeries.NATION);
    };
  }

  private static boolean has(MacroContent content, String name, String regions) {
    return content.series().stream()
        .anyMatch(series -> series.name().equals(name) && series.region().matches(regions));
  }
}
