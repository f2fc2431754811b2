package io.rollcast.platform.warnings;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.warning.Guidance;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills a kind's meaning in from its messages, in a lender's words. */
final class Meanings {
  static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");

  private static final Set<String> MONEY =
      Set.of("balance", "exposure", "owed", "ledger", "lost", "than", "booked", "stored");
  private static final int MOST_SENTENCES = 3;
  private static final int MOST_LISTED = 8;

  private Meanings() {}

  static String of(Guidance guidance, List<Warning> warnings) {
    List<String> wanted =
        SLOT.matcher(guidance.each()).results().map(slot -> slot.group(1)).toList();
    List<String> each =
        warnings.stream()
            .filter(
                warning ->
                    !wanted.isEmpty()
                        && wanted.stream().noneMatch(slot -> values(warning, slot).isEmpty()))
            .map(warning -> fill(guidance.each(), List.of(warning)))
            .distinct()
            .toList();
    List<String> sentences =
        new ArrayList<>(each.subList(0, Math.min(MOST_SENTENCES, each.size())));
    if (each.size() > MOST_SENTENCES) {
      sentences.add("The details give " + (each.size() - MOST_SENTENCES) + " more.");
    }
    sentences.add(fill(guidance.meaning(), warnings));
    return String.join(" ", sentences);
  }

  private static String fill(String words, List<Warning> warnings) {
    return SLOT.matcher(words)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    listed(
                        warnings.stream()
                            .flatMap(warning -> values(warning, slot.group(1)).stream())
                            .map(value -> inWords(slot.group(1), value))
                            .distinct()
                            .toList())));
  }

  /** A warning of no known kind is explained by its own words. */
  private static List<String> values(Warning warning, String slot) {
    return warning.kind() == Kind.OTHER ? List.of(warning.text()) : warning.slot(slot);
  }

  private static String inWords(String slot, String value) {
    return switch (slot) {
      case "covariate", "covariates" -> Labels.inSentence(value);
      case "series" -> Labels.ofSeries(value);
      case "month" -> Words.month(value);
      default -> MONEY.contains(slot) ? ("$" + value).replace("$-", "-$") : value;
    };
  }

  private static String listed(List<String> values) {
    int last = Math.min(MOST_LISTED, values.size() - 1);
    if (last < 1) {
      return String.join("", values);
    }
    int others = values.size() - last;
    return String.join(", ", values.subList(0, last))
        + " and "
        + (others == 1 ? values.get(last) : others + " more");
  }
}
