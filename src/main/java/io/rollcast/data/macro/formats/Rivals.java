package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.HeadingWords;
import io.rollcast.data.macro.formats.headings.HeadingWords.Adjustment;
import io.rollcast.data.macro.formats.headings.Listing;
import io.rollcast.data.macro.formats.headings.Meaning;
import io.rollcast.data.macro.formats.headings.Places;
import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Settles which of a table's figures are each standard series, and says what was inferred. A usual
 * name wins over an inferred one, and seasonally adjusted figures over others.
 */
final class Rivals {
  /** Names such as UNRATENSA, OHURN and CSUSHPISA, which a user may expect models to read. */
  private static final Pattern AKIN =
      Pattern.compile(
          "(?i).*(hpi|unemp|unrate|jobless|mortgage|ho[mu]s?e"
              + " ?price).*|index_?n?sa|[a-z]{2}urn|l[an][su].*[0-9]{6}");

  private final String file;
  private final Set<Meaning> offered = new LinkedHashSet<>();
  private final Map<SeriesName, Meaning> best = new HashMap<>();

  Rivals(String file) {
    this.file = file;
  }

  /** Every meaning that has a value is offered before any is named. */
  void offer(Meaning meaning) {
    if (offered.add(meaning)) {
      Observations.requireRoom(offered.size(), 0);
      best.merge(meaning.name(), meaning, (one, other) -> other.rank() > one.rank() ? other : one);
    }
  }

  /** The name to store it under. */
  SeriesName nameOf(Meaning meaning) {
    Meaning winner = best.getOrDefault(meaning.name(), meaning);
    if (meaning.rank() < winner.rank()) {
      String own = SeriesName.ofHeading(meaning.label()).name();
      return new SeriesName(
          meaning.adjustment() == Adjustment.NONE
              ? meaning.name().name() + "Nsa"
              : own.equals(meaning.name().name()) ? own + "Other" : own,
          meaning.name().region());
    }
    if (meaning.inferred() && !meaning.label().equalsIgnoreCase(winner.label())) {
      throw new Refusal(
          "conflicting-values",
          Refusal.quote(file)
              + ": "
              + Refusal.quote(winner.label())
              + " and "
              + Refusal.quote(meaning.label())
              + " could each be "
              + meaning.name().describe()
              + "; remove one, or name the right one "
              + meaning.name().name()
              + ".");
    }
    return meaning.name();
  }

  List<Warning> warnings() {
    Set<String> read = new LinkedHashSet<>();
    Set<String> passedOver = new LinkedHashSet<>();
    Set<String> unadjusted = new LinkedHashSet<>();
    Set<String> unjoined = new LinkedHashSet<>();
    Set<String> akin = new LinkedHashSet<>();
    for (Meaning meaning : offered) {
      SeriesName name = nameOf(meaning);
      if (!name.equals(meaning.name())) {
        passedOver.add(Refusal.quote(meaning.label()) + " as " + name.name());
      } else if (name.isStandard()) {
        if (meaning.inferred()) {
          read.add(Refusal.quote(meaning.label()) + " as " + name.name() + place(meaning));
        }
        if (meaning.adjustment() == Adjustment.NONE) {
          unadjusted.add(meaning.label());
        }
        if (!Places.joinsLoans(name.region())) {
          unjoined.add(name.region());
        }
      } else if (AKIN.matcher(meaning.label()).matches()) {
        akin.add(name.name());
      }
    }
    List<Warning> warnings = new ArrayList<>();
    if (!read.isEmpty()) {
      warnings.add(MacroMessage.SERIES_READ.say(Listing.of(read)));
    }
    if (!passedOver.isEmpty()) {
      warnings.add(MacroMessage.OTHER_FORM_KEPT_APART.say(Listing.of(passedOver)));
    }
    if (!unadjusted.isEmpty()) {
      warnings.add(MacroMessage.NOT_SEASONALLY_ADJUSTED.say(Listing.quoted(unadjusted)));
    }
    if (!unjoined.isEmpty()) {
      warnings.add(MacroMessage.REGIONS_NOT_JOINED.say(Listing.quoted(unjoined)));
    }
    if (!akin.isEmpty() && best.keySet().stream().noneMatch(SeriesName::isStandard)) {
      warnings.add(MacroMessage.KEPT_UNDER_OWN_NAME.say(Listing.quoted(akin)));
    }
    return warnings;
  }

  /** The region, where the label names it. */
  private static String place(Meaning meaning) {
    String region = meaning.name().region();
    boolean named =
        region.equals(HeadingWords.of(meaning.label()).place())
            || region.equals(Meaning.placeOfId(meaning.label()));
    return named && !region.equals(PublishedSeries.NATION) ? " for " + region : "";
  }
}
