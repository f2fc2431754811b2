package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.UsStates;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which files spell the nation, a state or a Census division. */
public final class Places {
  /** Postal codes in order of their FIPS codes, from 00; a dash where a code is not used. */
  private static final List<String> BY_FIPS =
      List.of(
          ("US AL AK - AZ AR CA - CO CT DE DC FL GA - HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO"
               + " MT NE NV NH NJ NM NY NC ND OH OK OR PA - RI SC SD TN TX UT VT VA - WA WV WI WY -"
               + " - - AS - - - - - GU - - MP - - PR - - - - - VI")
              .split(" ", -1));

  /** Under the codes of FHFA's quarterly file. */
  private static final Map<String, String> DIVISIONS =
      Map.of(
          "eastnorthcentral", "DV_ENC",
          "eastsouthcentral", "DV_ESC",
          "middleatlantic", "DV_MA",
          "mountain", "DV_MT",
          "newengland", "DV_NE",
          "pacific", "DV_PAC",
          "southatlantic", "DV_SA",
          "westnorthcentral", "DV_WNC",
          "westsouthcentral", "DV_WSC");

  private static final Pattern NATION =
      Pattern.compile(
          "(the|total)?(usa?|unitedstates(ofamerica)?|nation(al|wide)?)(total|average)?");

  /** ISO 3166's US-OH, and the like. */
  private static final Pattern QUALIFIED =
      Pattern.compile("(?i)(?:usa?[-_./: ]+|state of )(.+)|(.+?)(?:[-_, ]+usa?| state(?:wide)?)");

  /** "Ohio (OH)", "OH - Ohio", "39 Ohio". */
  private static final Pattern TWICE =
      Pattern.compile("(\\w{2})[-:,( ]+(.{4,}?)\\)?|(.{4,}?)[-:,( ]+(\\w{2})\\)?");

  /** Two digits, BEA's five, or the Census Bureau's GEO_ID. */
  private static final Pattern FIPS =
      Pattern.compile("(?:0400000US|0)?([0-9]{1,2})(?:[.,]0+)?|([0-9]{1,2})000");

  private Places() {}

  /** The nation, a state's postal code, a metro area's five digits, or the text itself. */
  public static String region(String text) {
    String known = named(text);
    return known != null
        ? known
        : Texts.cut(text.replaceFirst("^([0-9]{5})[.,]0+$", "$1"), SeriesName.LONGEST);
  }

  /** The nation or a state; null for any other text. */
  public static @Nullable String named(String text) {
    String plain = plain(text);
    if (plain != null || text.length() > SeriesName.LONGEST) {
      return plain;
    }
    Matcher qualified = QUALIFIED.matcher(text);
    if (qualified.matches()) {
      return plain(qualified.group(qualified.group(1) == null ? 2 : 1));
    }
    Matcher twice = TWICE.matcher(text);
    if (!twice.matches()) {
      return text.startsWith("0400000US") ? ofFips(text) : null;
    }
    boolean codeFirst = twice.group(1) != null;
    String code = twice.group(codeFirst ? 1 : 4);
    String state = plain(twice.group(codeFirst ? 2 : 3));
    // "New York, NY" is how publishers name the metro area.
    boolean city = !codeFirst && text.contains(",");
    return state != null && !city && (state.equals(plain(code)) || state.equals(ofFips(code)))
        ? state
        : null;
  }

  /** The nation or a state by its one name or code; null for any other text. */
  static @Nullable String plain(String text) {
    return NATION.matcher(Texts.key(text)).matches() ? PublishedSeries.NATION : UsStates.code(text);
  }

  /** Null if the text is no FIPS code of a state or the nation. */
  public static @Nullable String ofFips(String text) {
    Matcher digits = FIPS.matcher(text);
    int code =
        digits.matches() ? Integer.parseInt(digits.group(digits.group(1) == null ? 2 : 1)) : -1;
    return code < 0 || code >= BY_FIPS.size() || BY_FIPS.get(code).equals("-")
        ? null
        : BY_FIPS.get(code);
  }

  static @Nullable String division(String text) {
    return DIVISIONS.get(Texts.key(text));
  }

  /** Whether the text names a group of states. */
  public static boolean isCensusRegion(String text) {
    return division(text) != null || Texts.key(text).matches("northeast|midwest|south|west");
  }

  public static boolean isMetroCode(String region) {
    return region.matches("[1-9][0-9]{4}");
  }

  /** Whether a loan finds this region by its state or metro area, or as the nation. */
  public static boolean joinsLoans(String region) {
    return region.equals(plain(region)) || isMetroCode(region);
  }
}
