package io.rollcast.data.datasets.quality;

import io.rollcast.data.datasets.revision.Reconciliation;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Size;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which exits were inferred, and which could not be. */
public final class ExitWarnings {
  private static final int MONTHS_LISTED = 3;

  private ExitWarnings() {}

  /** For every result that rests on the dataset; null if no exit was inferred or is in doubt. */
  static @Nullable Warning caveat(
      @Nullable Reconciliation whole, List<ExitInference.Doubt> doubts) {

    long open =
        doubts.stream()
            .filter(ExitInference.Doubt::asks)
            .mapToLong(ExitInference.Doubt::loans)
            .sum();
    Slot inferred = whole == null ? null : inferred(whole);
    Warning history =
        inferred == null
            ? null
            : ImportMessage.HISTORY_HAS_INFERRED_EXITS.say(Slot.listing(inferred.words()));
    return open == 0
        ? history
        : ImportMessage.HISTORY_LACKS_EXITS.say(
            Slot.loans(open), history == null ? "" : " " + history.text());
  }

  /** For a revision's report, of the months that it bears on. */
  public static List<Warning> of(Reconciliation moves, ExitInference.Decision decision) {
    List<Warning> warnings = new ArrayList<>();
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
    Slot inferred = inferred(moves);
    if (inferred != null) {
      warnings.add(ImportMessage.EXITS_INFERRED.say(inferred));
    }
    return warnings;
  }

  private static Warning overruled(ExitInference.Overruled gone) {
    return ImportMessage.EXITS_AS_MAPPED.say(
        Slot.loans(gone.loans()),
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

  private static Warning doubted(List<ExitInference.Doubt> doubts) {
    List<String> months =
        doubts.stream()
            .limit(MONTHS_LISTED)
            .map(
                doubt ->
                    Months.format(doubt.month())
                        + " on, with no exit: "
                        + lastOwed(doubt.loans(), doubt.balance())
                        + ", such as "
                        + doubt.examples().stream()
                            .map(Refusal::quote)
                            .collect(Collectors.joining(", "))
                        + ". No payoff or default was inferred, because "
                        + doubt.sign()
                        + ". ")
            .toList();
    long others = doubts.stream().skip(MONTHS_LISTED).mapToLong(ExitInference.Doubt::loans).sum();
    String words = String.join("Missing from ", months);
    Size size =
        doubts.stream()
            .map(doubt -> Size.departed(doubt.loans(), doubt.balance()))
            .reduce(Size.UNKNOWN, Size::plus);
    if (doubts.size() > MONTHS_LISTED) {
      words +=
          "The same goes for "
              + Words.count(others, "loan")
              + " in "
              + Words.count(doubts.size() - MONTHS_LISTED, "other month")
              + ". ";
      size = Size.departed(doubts.stream().mapToLong(ExitInference.Doubt::loans).sum(), Double.NaN);
    }
    return ImportMessage.LOANS_MISSING.say(
        Slot.of(words, size),
        doubts.get(0).asks()
            ? " Were the loans sold, or paid off? Then send that tape again with the mapping's"
                + " vanishedLoans set to sold or prepaid."
            : "");
  }

  /** Null if no exit was inferred. */
  private static @Nullable Slot inferred(Reconciliation moves) {
    StringJoiner words = new StringJoiner("; ");
    Size size = Size.UNKNOWN;
    for (var kind :
        List.of(
            Map.entry("paid off", moves.inferredPayoffs()),
            Map.entry("defaulted, being far behind or written off", moves.inferredDefaults()),
            Map.entry("sold", moves.inferredSales()))) {
      long loans = kind.getValue().loans();
      double balance = kind.getValue().balance();
      if (loans > 0) {
        words.add(lastOwed(loans, balance) + ", taken as " + kind.getKey());
        size = size.plus(Size.departed(loans, balance));
      }
    }
    return size.loans() == null ? null : Slot.of(words.toString(), size);
  }

  private static String lastOwed(long loans, double balance) {
    return Words.count(loans, "loan") + " that last owed " + Words.money(balance);
  }
}
