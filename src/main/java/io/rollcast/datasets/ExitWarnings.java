package io.rollcast.datasets;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which exits were inferred, and which could not be. */
final class ExitWarnings {
  private static final int MONTHS_LISTED = 3;

  private ExitWarnings() {}

  /** For every result that rests on the dataset; null if nothing was inferred. */
  static @Nullable String caveat(@Nullable Reconciliation whole) {
    String inferred = whole == null ? "" : inferred(whole);
    return inferred.isEmpty()
        ? null
        : "The dataset's history holds inferred exits: " + inferred + ".";
  }

  /** For an import's report, of its own months. */
  static List<String> of(Reconciliation moves, List<ExitInference.Doubt> doubts) {
    List<String> warnings = new ArrayList<>();
    int from = Months.parse("from", moves.from());
    int to = Months.parse("to", moves.to());
    List<ExitInference.Doubt> own =
        doubts.stream()
            .filter(doubt -> doubt.month() > from && doubt.month() <= to)
            .sorted(Comparator.comparingLong(doubt -> -doubt.loans()))
            .toList();
    if (!own.isEmpty()) {
      warnings.add(doubted(own));
    }
    String inferred = inferred(moves);
    if (!inferred.isEmpty()) {
      warnings.add(
          "Loans left the tape, or came to owe nothing, with no exit reported: "
              + inferred
              + ". Each is marked exitInferred in its history. If that is wrong, set the mapping's"
              + " vanishedLoans.");
    }
    return warnings;
  }

  private static String doubted(List<ExitInference.Doubt> doubts) {
    StringBuilder text = new StringBuilder();
    for (ExitInference.Doubt doubt : doubts.stream().limit(MONTHS_LISTED).toList()) {
      text.append("Missing from ")
          .append(Months.format(doubt.month()))
          .append(" on, with no exit: ")
          .append(Words.count(doubt.loans(), "loan"))
          .append(" that last owed ")
          .append(Words.money(doubt.balance()))
          .append(", such as ")
          .append(doubt.examples().stream().map(Refusal::quote).collect(Collectors.joining(", ")))
          .append(". No payoff or default was inferred, because ")
          .append(doubt.sign())
          .append(". ");
    }
    if (doubts.size() > MONTHS_LISTED) {
      long loans = doubts.stream().skip(MONTHS_LISTED).mapToLong(ExitInference.Doubt::loans).sum();
      text.append("The same goes for ")
          .append(Words.count(loans, "loan"))
          .append(" in ")
          .append(Words.count(doubts.size() - MONTHS_LISTED, "other month"))
          .append(". ");
    }
    return text
        + "Is a file partial or missing? Then import the rest."
        + (doubts.get(0).asks()
            ? " Were the loans sold, or paid off? Then send that tape again with the mapping's"
                + " vanishedLoans set to sold or prepaid."
            : "");
  }

  private static String inferred(Reconciliation moves) {
    return Stream.of(
            Map.entry("paid off", moves.inferredPayoffs()),
            Map.entry("defaulted, being far behind", moves.inferredDefaults()),
            Map.entry("sold", moves.inferredSales()))
        .filter(kind -> kind.getValue().loans() > 0)
        .map(
            kind ->
                Words.count(kind.getValue().loans(), "loan")
                    + " that last owed "
                    + Words.money(kind.getValue().balance())
                    + ", taken as "
                    + kind.getKey())
        .collect(Collectors.joining("; "));
  }
}
