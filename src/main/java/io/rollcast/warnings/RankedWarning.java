package io.rollcast.warnings;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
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
}
