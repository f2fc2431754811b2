package io.rollcast.data.counts;

import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the states that a file names to those of a scheme. */
final class StateLabels {
  /** 30, D30, 30 DPD, 30 days and 30-59 are all D30. 90+ is not: it is more than one state. */
  private static final Pattern DAYS =
      Pattern.compile(
          "(?:dpd|d)?[ _]?([0-9]{1,3})(?:[.,]0+)?(?: ?[-\u2013] ?([0-9]{1,3}))? ?(?:dpd|d|days?(?:"
              + " past due| late)?)?");

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "paidoff", "prepaid",
          "payoff", "prepaid",
          "paidinfull", "prepaid",
          "defaulted", "default",
          "chargedoff", "default",
          "chargeoff", "default",
          "writtenoff", "default",
          "writeoff", "default");

  private static final int MAX_NAMED = 10;

  private StateLabels() {}

  /** A label without its case and punctuation. A plus or a minus changes its meaning, and stays. */
  static String key(String label) {
    return Texts.key(label.replace("+", "plus").replaceFirst("^-", "minus"));
  }

  /** The state that a label names, or -1. */
  static int find(StateScheme scheme, String label) {
    List<String> keys = scheme.names().stream().map(StateLabels::key).toList();
    int exact = scheme.names().indexOf(label);
    int spelled = exact >= 0 ? exact : keys.indexOf(key(label));
    int named = spelled >= 0 ? spelled : keys.indexOf(meaning(label));
    DaysBehind days = named < 0 && scheme.kind().isLadder() ? DaysBehind.of(label) : null;
    return days == null ? named : days.stateIn(scheme);
  }

  static boolean isCurrent(String label) {
    return meaning(label).equals("current");
  }

  /** Whether the label has no upper end, as 90+ has none. */
  static boolean isOpen(String label) {
    DaysBehind days = DaysBehind.of(label);
    return days != null && days.isOpen();
  }

  private static String meaning(String label) {
    Matcher days = DAYS.matcher(label.toLowerCase(Locale.ROOT));
    if (!days.matches()) {
      return SYNONYMS.getOrDefault(key(label), key(label));
    }
    int first = Integer.parseInt(days.group(1));
    boolean oneMonth = days.group(2) == null || Integer.parseInt(days.group(2)) == first + 29;
    return !oneMonth ? key(label) : first == 0 ? "current" : "d" + first;
  }

  /**
   * The given scheme, or else the first that has every label. Under delinquency, default begins
   * after the deepest state that the table names. Other ranges of days become buckets.
   */
  static SchemeChoice scheme(SchemeChoice given, Set<String> labels) {
    SchemeChoice chosen =
        kinds(given)
            .map(kind -> fitted(kind, given, labels))
            .reduce(
                (best, next) ->
                    unknown(next, labels).size() < unknown(best, labels).size() ? next : best)
            .orElseThrow();
    // An open label is a live state, unless the user has said that default begins there.
    boolean open =
        given.defaultAtMonths() == null
            && labels.stream().anyMatch(StateLabels::isOpen)
            && chosen.build().kind() == SchemeKind.DELINQUENCY;
    if (given.scheme() == null
        && given.buckets() == null
        && (open || !unknown(chosen, labels).isEmpty())) {
      SchemeChoice buckets = LabelledBuckets.of(labels, given.defaultAtMonths());
      if (buckets != null
          && (open || unknown(buckets, labels).size() < unknown(chosen, labels).size())) {
        chosen = buckets;
      }
    }
    List<String> unknown = unknown(chosen, labels);
    if (!unknown.isEmpty()) {
      String named =
          unknown.stream().limit(MAX_NAMED).map(Refusal::quote).collect(Collectors.joining(", "));
      throw new Refusal(
              "unknown-state",
              "The table names "
                  + named
                  + ", which the scheme "
                  + chosen.scheme()
                  + " lacks. Use its states, "
                  + chosen.build().names()
                  + ", or describe your own with ?buckets=OK:0,LATE:30.")
          .at(
              "buckets",
              "Not understood: "
                  + named
                  + ". Give every live status with its fewest days past due, such as"
                  + " Current:0,Late:30.");
    }
    return chosen;
  }

  /** What was made of ranges of days. {@code inferred} says whether they decided the buckets. */
  static List<Warning> inferences(MonthlyCounts counts, Set<String> labels, boolean inferred) {
    StateScheme scheme = counts.scheme();
    List<String> read = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    for (String label : new TreeSet<>(labels)) {
      DaysBehind days = DaysBehind.of(label);
      int index = find(scheme, label);
      State state = scheme.state(index);
      if (days == null || !scheme.kind().isLadder() || !(inferred || days.isOpen())) {
        continue;
      }
      read.add(
          Refusal.quote(label)
              + " as "
              + state.name()
              + (state.absorbs()
                  ? ""
                  : " (" + state.fromDays() + " to " + state.toDays() + " days)"));
      long[] moves = counts.pooled()[index];
      if (days.isOpen() && !state.absorbs() && Multinomials.total(moves) == moves[index]) {
        warnings.add(UnrankedMessage.STATE_NEVER_LEFT.say(Refusal.quote(label), days.from() / 30));
      }
    }
    if (!read.isEmpty()) {
      warnings.add(0, UnrankedMessage.LABELS_READ.say(Slot.listing(read)));
    }
    return warnings;
  }

  /** The kinds of scheme that the options, already checked, leave open. */
  private static Stream<SchemeKind> kinds(SchemeChoice given) {
    if (given.scheme() != null || given.buckets() != null) {
      return Stream.of(given.build().kind());
    }
    return Stream.of(SchemeKind.values())
        .filter(kind -> kind != SchemeKind.BUCKETS)
        .filter(kind -> kind != SchemeKind.DAYS_PAST_DUE || given.defaultAtMonths() == null);
  }

  private static SchemeChoice fitted(SchemeKind kind, SchemeChoice given, Set<String> labels) {
    Set<String> meanings = labels.stream().map(StateLabels::meaning).collect(Collectors.toSet());
    Integer threshold = given.defaultAtMonths();
    if (threshold == null && kind == SchemeKind.DELINQUENCY) {
      int deepest =
          IntStream.range(1, 24)
              .filter(months -> meanings.contains("d" + 30 * months))
              .max()
              .orElse(0);
      threshold =
          meanings.contains("default") && deepest > 0
              ? deepest + 1
              : Math.max(SchemeKind.DEFAULT_AT_MONTHS, deepest + 1);
    }
    boolean banded = meanings.stream().anyMatch(meaning -> meaning.matches("partialprepaid[0-9]+"));
    return new SchemeChoice(
            kind.key(),
            threshold,
            null,
            given.buckets(),
            null,
            (banded && !kind.hasCashFlows()) ? true : null,
            null,
            null)
        .complete(meanings.contains("refinanced") || meanings.contains("moved"));
  }

  private static List<String> unknown(SchemeChoice choice, Set<String> labels) {
    StateScheme scheme = choice.build();
    return labels.stream().filter(label -> find(scheme, label) < 0).sorted().toList();
  }
}
