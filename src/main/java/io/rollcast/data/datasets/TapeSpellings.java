package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.ContractWords;
import io.rollcast.data.datasets.formats.Status;
import io.rollcast.data.datasets.formats.nature.CallCodes;
import io.rollcast.data.datasets.formats.nature.HoldingWords;
import io.rollcast.data.datasets.formats.nature.ProductWords;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.Repayment;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.UsStates;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the words of a loan given in a request as an import reads them on a tape. */
public final class TapeSpellings {
  private static final Pattern TWO_LETTERS = Pattern.compile("[A-Za-z]{2}");

  private TapeSpellings() {}

  /** A field's text as a dataset would hold it; null if it says that the value is not known. */
  public static @Nullable String text(Field field, String given) {
    if (given.isEmpty()) {
      return null;
    }
    return switch (field) {
      case PROPERTY_STATE -> propertyState(given);
      case MSA -> metro(given);
      case REPAYMENT -> repayment(given);
      case PURPOSE, OCCUPANCY, PROPERTY_TYPE, CHANNEL -> Codes.level(field, given);
      case LOAN_CLASS -> loanClass(given);
      case HOLDING -> holding(given);
      case GUARANTOR -> guarantor(given);
      default -> given;
    };
  }

  private static String loanClass(String given) {
    LoanClass named = ProductWords.classOf(given);
    named = named == null && CallCodes.isUnmistakable(given) ? CallCodes.classOf(given) : named;
    if (named != null || given.equals(LoanClass.UNKNOWN)) {
      return named == null ? given : named.key();
    }
    return Require.oneOf(Field.LOAN_CLASS.key(), given, LoanClass.KEYS.toArray(String[]::new));
  }

  private static String holding(String given) {
    Holding named = HoldingWords.holding(given);
    return named != null
        ? named.key()
        : Require.oneOf(Field.HOLDING.key(), given, Holding.KEYS.toArray(String[]::new));
  }

  private static @Nullable String guarantor(String given) {
    String agency = HoldingWords.guarantor(given);
    return agency != null || Texts.isMissing(given)
        ? agency
        : Require.oneOf(Field.GUARANTOR.key(), given, "fha", "va", "usda", "sba");
  }

  /** Y, N and the like; null for anything else. */
  public static @Nullable Boolean flag(String given) {
    double flag = Codes.flag(given.strip());
    return Double.isNaN(flag) ? null : Boolean.valueOf(flag == 1);
  }

  /**
   * The state that a status such as 30-59 or Paid Off means. A scheme's own names come first, and
   * words that mean no one state are returned as they are.
   */
  public static String state(String given, StateScheme scheme) {
    if (scheme.names().contains(given)) {
      return given;
    }
    List<String> own = scheme.names().stream().filter(given.strip()::equalsIgnoreCase).toList();
    if (own.size() == 1) {
      return own.get(0);
    }
    Status status = Status.ofWord(given.strip());
    if (status == null || status.spansStates()) {
      return given;
    }
    Ending ending = status.ending();
    if (ending != null || status.reo()) {
      int state = scheme.ofExit(ending == null ? Exit.DEFAULT : ending.exit());
      return state < 0 ? given : scheme.state(state).name();
    }
    return Double.isNaN(status.monthsBehind())
        ? given
        : State.behind((int) status.monthsBehind()).name();
  }

  private static @Nullable String propertyState(String given) {
    String code = UsStates.code(given);
    if (code != null || Codes.isUnknown(given)) {
      return code;
    }
    if (!TWO_LETTERS.matcher(given).matches()) {
      throw new Refusal(
          "invalid-value",
          "propertyState is "
              + Refusal.quote(given)
              + "; give a US state's name or its two-letter postal code, such as CA.");
    }
    return given.toUpperCase(Locale.ROOT);
  }

  private static String repayment(String given) {
    Repayment repayment = ContractWords.repayment(given);
    if (repayment == null) {
      throw new Refusal(
          "invalid-value",
          "repayment is " + Refusal.quote(given) + "; give level, bullet or equal-principal.");
    }
    return repayment.key();
  }

  private static @Nullable String metro(String given) {
    if (!Codes.isMetro(given)) {
      throw new Refusal(
          "invalid-value",
          "msa is " + Refusal.quote(given) + "; give the five-digit code, such as 31080.");
    }
    return Codes.metro(given);
  }
}
