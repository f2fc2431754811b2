package io.rollcast.warnings;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.warning.Guidance;
import io.rollcast.engine.warning.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Fills a kind's meaning in from its messages, in a lender's words. */
final class Meanings {
  static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");

  private static final Set<String> MONEY =
      Set.of("balance", "exposure", "owed", "ledger", "lost", "than", "booked", "stored");
  private static final int MOST_SENTENCES = 3;
  private static final int MOST_LISTED = 8;

  private Meanings() {}

  static String of(Guidance guidance, List<Reading> readings) {
    List<String> wanted =
        SLOT.matcher(guidance.each()).results().map(slot -> slot.group(1)).toList();
    List<String> each =
        readings.stream()
            .filter(reading -> !wanted.isEmpty() && reading.slots().keySet().containsAll(wanted))
            .map(reading -> fill(guidance.each(), List.of(reading)))
            .distinct()
            .toList();
    List<String> sentences =
        new ArrayList<>(each.subList(0, Math.min(MOST_SENTENCES, each.size())));
    if (each.size() > MOST_SENTENCES) {
      sentences.add("The details give " + (each.size() - MOST_SENTENCES) + " more.");
    }
    sentences.add(fill(guidance.meaning(), readings));
    return String.join(" ", sentences);
  }

  private static String fill(String words, List<Reading> readings) {
    return SLOT.matcher(words)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    listed(
                        readings.stream()
                            .flatMap(
                                reading -> Stream.ofNullable(reading.slots().get(slot.group(1))))
                            .flatMap(value -> inWords(slot.group(1), value))
                            .distinct()
                            .toList())));
  }

  private static Stream<String> inWords(String slot, String value) {
    return switch (slot) {
      case "covariate" -> Stream.of(Labels.inSentence(value));
      case "covariates" -> Stream.of(value.split(", ", -1)).map(Labels::inSentence);
      case "series" -> Stream.of(value.split(", ", -1)).map(Labels::ofSeries);
      case "month" -> Stream.of(Words.month(value));
      default -> Stream.of(MONEY.contains(slot) ? ("$" + value).replace("$-", "-$") : value);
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
