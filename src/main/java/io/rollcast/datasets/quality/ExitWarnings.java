package io.rollcast.datasets.quality;

import io.rollcast.datasets.revision.Reconciliation;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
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
    List<String> sentences = new ArrayList<>();
    long open =
        doubts.stream()
            .filter(ExitInference.Doubt::asks)
            .mapToLong(ExitInference.Doubt::loans)
            .sum();
    if (open > 0) {
      sentences.add(
          "The dataset has "
              + Words.count(open, "loan")
              + " that left its tapes with no exit. If any paid off or defaulted, its history lacks"
              + " that; see its imports' warnings.");
    }
    String inferred = whole == null ? "" : inferred(whole);
    if (!inferred.isEmpty()) {
      sentences.add("The dataset's history holds inferred exits: " + inferred + ".");
    }
    return sentences.isEmpty() ? null : String.join(" ", sentences);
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
      warnings.add(
          "Loans left the tape, or came to owe nothing, with no exit reported: "
              + inferred
              + ". Each is marked exitInferred in its history. If that is wrong, set the mapping's"
              + " vanishedLoans.");
    }
    return warnings;
  }

  private static String overruled(ExitInference.Overruled gone) {
    return "As the mapping's vanishedLoans says, the "
        + Words.count(gone.loans(), "loan")
        + " missing from "
        + Months.format(gone.month())
        + " on left as "
        + gone.as().key()
        + ". Note that "
        + Stream.of(
                gone.sign(),
                gone.farBehind() == 0
                    ? null
                    : gone.farBehind()
                        + " of them, being far behind, would otherwise count as defaults")
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", and that "))
        + ".";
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
            Map.entry("defaulted, being far behind or written off", moves.inferredDefaults()),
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
