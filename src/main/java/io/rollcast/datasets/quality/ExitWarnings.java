package io.rollcast.datasets.quality;

import io.rollcast.datasets.revision.Reconciliation;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.Frame;
import io.rollcast.engine.warning.ImportMessage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which exits were inferred, and which could not be. */
public final class ExitWarnings {
  private static final int MONTHS_LISTED = 3;

  private ExitWarnings() {}

  /** For every result that rests on the dataset; null if no exit was inferred or is in doubt. */
  static @Nullable String caveat(@Nullable Reconciliation whole, List<ExitInference.Doubt> doubts) {

    long open =
        doubts.stream()
            .filter(ExitInference.Doubt::asks)
            .mapToLong(ExitInference.Doubt::loans)
            .sum();
    String inferred = whole == null ? "" : inferred(whole);
    String history =
        inferred.isEmpty() ? null : ImportMessage.HISTORY_HAS_INFERRED_EXITS.say(inferred);
    return open == 0
        ? history
        : ImportMessage.HISTORY_LACKS_EXITS.say(
            Words.count(open, "loan"), history == null ? "" : " " + history);
  }

  /** For a revision's report, of the months that it bears on. */
  public static List<String> of(Reconciliation moves, ExitInference.Decision decision) {
    List<String> warnings = new ArrayList<>();
    int from = Months.parse("from", moves.from());
    int to = Months.parse("to", moves.to());
    List<ExitInference.Doubt> own =
        decision.doubts().stream()
            .filter(doubt -> doubt.month() > from && doubt.month() <= to)
            .sorted(Comparator.comparingLong(doubt -> -doubt.loans()))
            .toList();
    if (!own.isEmpty()) {
      warnings.add(doubted(own));
    }
    decision.overruled().stream()
        .filter(each -> each.month() > from && each.month() <= to)
        .sorted(Comparator.comparingLong(each -> -each.loans()))
        .limit(MONTHS_LISTED)
        .forEach(each -> warnings.add(overruled(each)));
    String inferred = inferred(moves);
    if (!inferred.isEmpty()) {
      warnings.add(ImportMessage.EXITS_INFERRED.say(inferred));
    }
    return warnings;
  }

  private static String overruled(ExitInference.Overruled gone) {
    return ImportMessage.EXITS_AS_MAPPED.say(
        Words.count(gone.loans(), "loan"),
        Months.format(gone.month()),
        gone.as().key(),
        Stream.of(
                gone.sign(),
                gone.farBehind() == 0
                    ? null
                    : gone.farBehind()
                        + " of them, being far behind, would otherwise count as defaults")
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", and that ")));
  }

  private static String doubted(List<ExitInference.Doubt> doubts) {
    List<String> months =
        doubts.stream()
            .limit(MONTHS_LISTED)
            .map(
                doubt ->
                    Months.format(doubt.month())
                        + " on, with no exit: "
                        + Frame.LAST_OWED.say(
                            Words.count(doubt.loans(), "loan"), Words.money(doubt.balance()))
                        + ", such as "
                        + doubt.examples().stream()
                            .map(Refusal::quote)
                            .collect(Collectors.joining(", "))
                        + ". No payoff or default was inferred, because "
                        + doubt.sign()
                        + ". ")
            .toList();
    long others = doubts.stream().skip(MONTHS_LISTED).mapToLong(ExitInference.Doubt::loans).sum();
    return ImportMessage.LOANS_MISSING.say(
        String.join("Missing from ", months)
            + (doubts.size() > MONTHS_LISTED
                ? Frame.OTHER_MONTHS.say(
                    Words.count(others, "loan"),
                    Words.count(doubts.size() - MONTHS_LISTED, "other month"))
                : ""),
        doubts.get(0).asks()
            ? " Were the loans sold, or paid off? Then send that tape again with the mapping's"
                + " vanishedLoans set to sold or prepaid."
            : "");
  }

  private static String inferred(Reconciliation moves) {
    return Stream.of(
            Map.entry("paid off", moves.inferredPayoffs()),
            Map.entry("defaulted, being far behind or written off", moves.inferredDefaults()),
            Map.entry("sold", moves.inferredSales()))
        .filter(kind -> kind.getValue().loans() > 0)
        .map(
            kind ->
                Frame.LAST_OWED.say(
                        Words.count(kind.getValue().loans(), "loan"),
                        Words.money(kind.getValue().balance()))
                    + ", taken as "
                    + kind.getKey())
        .collect(Collectors.joining("; "));
  }
}
