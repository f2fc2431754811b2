package io.rollcast.warnings;

import io.rollcast.engine.Words;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A result's warnings of one kind, with what they mean and how much they touch. */
public record RankedWarning(
    @Schema(
            description = "action needs action before booking; note is worth knowing",
            allowableValues = {RankedWarning.ACTION, RankedWarning.NOTE})
        String level,
    @Schema(description = "The kind of warning. It is stable, for programs") String code,
    @Schema(description = "One short line") String title,
    @Schema(description = "What it means for the figures") String meaning,
    @Schema(description = "What to do") String remedy,
    @Schema(description = "Of the loans touched, each once; null if unknown")
        @Nullable Double balance,
    @Schema(description = "That balance over the result's, as a fraction; null if unknown")
        @Nullable Double balanceShare,
    @Schema(description = "The loans touched; null if unknown") @Nullable Long loans,
    @Schema(description = "The warnings that it groups, word for word") List<String> details) {
  public static final String ACTION = "action";
  public static final String NOTE = "note";

  /** For the contract. */
  public static final String LIST =
      "The warnings, grouped by kind and in plain words: those that need action first, then by the"
          + " balance touched";

  public boolean needsAction() {
    return level.equals(ACTION);
  }

  public String levelInWords() {
    return needsAction() ? "Needs action" : "Worth knowing";
  }

  /** "260 loans, $61,534,143.65, 18.6% of the balance"; empty if nothing is known. */
  public String extentInWords() {
    StringJoiner parts = new StringJoiner(", ");
    if (loans != null) {
      parts.add(Words.count(loans, "loan"));
    }
    if (balance != null) {
      parts.add(Words.dollars(balance));
    }
    if (balanceShare != null) {
      parts.add(
          balanceShare == 1
              ? "the whole balance"
              : (balanceShare < 0.001 ? "under 0.1" : Words.percent(balanceShare, 1))
                  + "% of the balance");
    }
    return parts.toString();
  }
}
