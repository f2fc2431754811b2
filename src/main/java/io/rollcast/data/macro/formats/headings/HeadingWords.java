package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.economy.PublishedSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the words of a heading or title say about a series.
 *
 * @param rest its words in lower case, less those of the place and the seasonal adjustment
 */
public record HeadingWords(List<String> rest, @Nullable String place, Adjustment adjustment) {
  /** Seasonal adjustment, in rising order of preference. */
  public enum Adjustment {
    NONE,
    UNSTATED,
    SEASONAL
  }

  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");
  private static final Pattern UNADJUSTED =
      Pattern.compile("\\b(nsa|unadj(usted)?|(not|non) (seasonally|seas) adj(usted)?)\\b");
  private static final Pattern ADJUSTED =
      Pattern.compile("\\b(sa|(seasonally|seas) adj(usted)?|seas)\\b");

  /** An index's base, such as 1991Q1=100. */
  private static final Pattern BASE =
      Pattern.compile(
          "(?i)(\\b[a-z]{3,9}\\.? )?(q[1-4] )?[0-9]{4}([-: ]?[qm]?[0-9]{1,2})? ?= ?100");

  private static final Pattern UNEMPLOYMENT =
      Pattern.compile("\\b(unemployment|unemp|unempl|unrate|jobless)\\b");
  private static final Pattern HOUSE_PRICES =
      Pattern.compile("\\b(hpi|fmhpi|zhvi|(house|home|housing) (price|value)s?|case shiller)\\b");
  private static final Pattern MORTGAGE_RATE =
      Pattern.compile(
          "\\b(mortgage|mtg)\\b.*\\brates?\\b|\\b30\\b.*\\b(frm|fixed|mortgage)\\b"
              + "|\\b(pmms|frm|mortgage) 30\\b");

  /** Words that make a title one of something else: a change, a count or another product. */
  private static final Pattern OTHER_MEASURE =
      Pattern.compile(
          "\\b(changes?|chg|growth|appreciation|yoy|mom|qoq|forecasts?|ratio|spread|claims|insured"
              + "|insurance|persons|thousands|youth|men|women|arm|adjustable|points|delinquency"
              + "|default|rent|(15|20|10) (yr|year)|u [12456])\\b");

  private static final Set<String> FILLER =
      words("the of in for us usa monthly quarterly weekly average avg value values all state");

  /** With these alone beside it, a heading is still the series itself. */
  private static final Set<String> OF_UNEMPLOYMENT =
      words("unemployment unemp unempl unrate jobless rate rates percent pct civilian total bls");

  private static final Set<String> OF_HOUSE_PRICES =
      words(
          "hpi fmhpi zhvi house home housing price prices index idx level purchase only po"
              + " transactions fhfa freddie mac zillow case shiller");
  private static final Set<String> OF_MORTGAGE_RATE =
      words(
          "mortgage mtg rate rates interest percent pct 30 y yr year fixed frm pmms conventional"
              + " market freddie mac");

  private static final int LONGEST_PLACE = 4;

  public static HeadingWords of(String text) {
    String spaced = BASE.matcher(text).replaceAll(" ").replaceAll("(?i)\\bU\\.S\\.(A\\b)?", " US ");
    List<String> words =
        new ArrayList<>(
            BREAK
                .splitAsStream(spaced.replace("%", " percent "))
                .filter(word -> !word.isEmpty())
                .toList());
    String place = takePlace(words);
    String line = String.join(" ", words).toLowerCase(Locale.ROOT);
    Adjustment adjustment =
        UNADJUSTED.matcher(line).find()
            ? Adjustment.NONE
            : ADJUSTED.matcher(line).find() ? Adjustment.SEASONAL : Adjustment.UNSTATED;
    line = ADJUSTED.matcher(UNADJUSTED.matcher(line).replaceAll("")).replaceAll("");
    return new HeadingWords(
        BREAK.splitAsStream(line).filter(word -> !word.isEmpty()).toList(), place, adjustment);
  }

  /** The standard series that the words name, with none left over that could change the sense. */
  @Nullable String series() {
    List<String> named = mentioned();
    return named.size() == 1 && fits(named.get(0)) ? named.get(0) : null;
  }

  /** The one standard series that a title speaks of, whatever else it says. */
  @Nullable String subject() {
    List<String> named = mentioned();
    return named.size() == 1 && !OTHER_MEASURE.matcher(String.join(" ", rest)).find()
        ? named.get(0)
        : null;
  }

  /** Whether the words name no series, as in "Value", "Index (SA)" or "Ohio". */
  boolean isBare() {
    return rest.stream()
        .allMatch(word -> FILLER.contains(word) || word.matches("index|rate|level|percent|obs"));
  }

  /** Whether every word could be said of this series. */
  boolean fits(String series) {
    Set<String> own =
        switch (series) {
          case PublishedSeries.UNEMPLOYMENT -> OF_UNEMPLOYMENT;
          case PublishedSeries.HOUSE_PRICES -> OF_HOUSE_PRICES;
          case PublishedSeries.MORTGAGE_RATE -> OF_MORTGAGE_RATE;
          default -> Set.of();
        };
    return rest.stream().allMatch(word -> FILLER.contains(word) || own.contains(word));
  }

  List<String> mentioned() {
    String line = String.join(" ", rest);
    List<String> named = new ArrayList<>();
    if (UNEMPLOYMENT.matcher(line).find()) {
      named.add(PublishedSeries.UNEMPLOYMENT);
    }
    if (HOUSE_PRICES.matcher(line).find()) {
      named.add(PublishedSeries.HOUSE_PRICES);
    }
    if (MORTGAGE_RATE.matcher(line).find()) {
      named.add(PublishedSeries.MORTGAGE_RATE);
    }
    return named;
  }

  /** Removes the longest name of a place: West Virginia before Virginia, a state before "US". */
  private static @Nullable String takePlace(List<String> words) {
    String place = null;
    List<String> taken = List.of();
    int best = 0;
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_PLACE); to++) {
        String span = String.join("", words.subList(from, to));
        String found = Places.division(span) != null ? Places.division(span) : Places.plain(span);
        boolean nation = PublishedSeries.NATION.equals(found);
        // Within a phrase, "in" and "or" are not Indiana and Oregon.
        boolean word =
            span.length() == 2
                && !nation
                && from > 0
                && to < words.size()
                && span.matches("(?i)in|or|as|id|me");
        int weight = span.length() + (nation ? 0 : 100);
        if (found != null && !word && weight > best) {
          best = weight;
          place = found;
          taken = words.subList(from, to);
        }
      }
    }
    if (place != null) {
      taken.clear();
    }
    return place;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
