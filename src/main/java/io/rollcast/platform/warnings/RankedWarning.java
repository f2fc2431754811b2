package io.rollcast.platform.warnings;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.Guidance.RemedyStep;
import io.rollcast.engine.warning.Kind;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A result's warnings of one kind, with what they mean and how much they touch. */
public record RankedWarning(
    @Schema(allowableValues = {RankedWarning.ACTION, RankedWarning.NOTE}) String level,
    String code,
    String title,
    String meaning,
    String remedy,
    @Nullable Double balance,
    @Nullable Double balanceShare,
    @Nullable Long loans,
    List<String> details) {
  public static final String ACTION = "action";
  public static final String NOTE = "note";

  public boolean needsAction() {
    return level.equals(ACTION);
  }

  /** The remedy as values. They follow from the code, so a stored result has today's. */
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public List<RemedyStep> steps() {
    return Kind.ofCode(code).guidance().steps();
  }

  /** For a document, whose reader may have neither the console nor the command line. */
  public String remedyOnPaper() {
    return steps().stream().map(RemedyStep::action).collect(Collectors.joining(" "));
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
