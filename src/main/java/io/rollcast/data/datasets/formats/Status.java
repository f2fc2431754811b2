package io.rollcast.data.datasets.formats;

import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.platform.files.cells.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a status or exit cell says.
 *
 * @param monthsBehind NaN where it does not say
 * @param vague the loan is live or closed, and only another column can say more
 * @param spansStates the word covers several months, of which monthsBehind is the least
 */
public record Status(
    double monthsBehind, boolean reo, @Nullable Ending ending, boolean vague, boolean spansStates) {
  public Status(double monthsBehind, boolean reo, @Nullable Ending ending, boolean vague) {
    this(monthsBehind, reo, ending, vague, false);
  }

  static final Status UNKNOWN = new Status(Double.NaN, false, null, false);
  public static final String EXITS =
      String.join(", ", Arrays.stream(Exit.values()).map(Exit::key).toList());

  static final Status VAGUE = new Status(Double.NaN, false, null, true);
  private static final Map<String, Status> WORDS = new HashMap<>();

  static {
    for (Exit exit : Exit.values()) {
      add(of(exit), exit.key());
    }
    add(of(Exit.PREPAID), "prepay prepayment paidoff payoff paidinfull pif");
    add(of(Exit.REFINANCED), "refinance refi");
    add(of(Exit.MATURED), "maturity");
    add(
        of(Exit.DEFAULT),
        "defaulted chargeoff chargedoff writeoff writtenoff foreclosed shortsale deedinlieu"
            + " thirdpartysale reosale reodisposition foreclosuresale");
    add(of(Exit.REPURCHASED), "repurchase");
    add(behind(0), "current c performing");
    add(new Status(Double.NaN, true, null, false), "reo r ra realestateowned");
    add(UNKNOWN, "x xx unknown");
    add(
        VAGUE,
        "active open live delinquent late pastdue foreclosure inforeclosure fc bankruptcy bk"
            + " forbearance");
  }

  static Status behind(double months) {
    return new Status(months, false, null, false);
  }

  static Status of(Exit exit) {
    return new Status(Double.NaN, false, Ending.of(exit), false);
  }

  /** A state's name, a bucket of days such as 30-59, or an exit; null for anything else. */
  public static @Nullable Status ofWord(String text) {
    Status word = WORDS.get(Texts.key(text));
    return word != null ? word : StatusPhrase.read(text);
  }

  /** In a mapping's terms. */
  public String meaning() {
    if (ending != null) {
      return ending.exit().key();
    } else if (reo || Double.isNaN(monthsBehind)) {
      return reo ? "REO" : vague ? "as the other columns say" : "unknown";
    }
    return monthsBehind == 0 ? "CURRENT" : "D" + (int) (30 * monthsBehind);
  }

  /** The right side of a mapping's statusCodes, where a bare number is months behind. */
  public static @Nullable Status ofMeaning(String text) {
    if (text.matches("[0-9]{1,3}")) {
      return behind(Integer.parseInt(text));
    }
    Status status = ofWord(text);
    return status != null && status.vague() ? UNKNOWN : status;
  }

  /** An exit's name, or a word for having none. */
  public static @Nullable Status ofExitWord(String text) {
    String key = Texts.key(text);
    if (Set.of("none", "no", "n", "false", "active", "open", "live", "current", "censored")
        .contains(key)) {
      return UNKNOWN;
    }
    Status status = ofWord(text);
    return status != null && status.ending() != null ? status : null;
  }

  /** An exit column's cell: a word, or an agency's zero-balance code. */
  public static @Nullable Status ofExit(String text) {
    String key = Codes.key(text);
    if (!key.matches("[0-9]{1,2}")) {
      return ofExitWord(text);
    }
    int code = Integer.parseInt(key);
    Exit exit = Exit.ofZeroBalanceCode(code);
    if (exit == null) {
      return code == 0 ? UNKNOWN : null;
    }
    return new Status(Double.NaN, false, new Ending(exit, Codes.padded(code, 2), Map.of()), false);
  }

  /**
   * A zero-balance code of the SEC's asset-level schema for loans, which differs from the
   * agencies'.
   */
  public static @Nullable Status ofSecExit(String text) {
    return switch (Codes.key(text)) {
      case "1" -> of(Exit.PREPAID);
      case "2" -> of(Exit.SOLD);
      case "3" -> of(Exit.REPURCHASED);
      case "4" -> of(Exit.DEFAULT);
      case "5" -> of(Exit.REMOVED);
      case "0", "99" -> UNKNOWN;
      default -> ofExitWord(text);
    };
  }

  /** Ginnie Mae's removal reason. An issuer buys out a late loan (2), or one to be modified (4). */
  public static @Nullable Status ofGinnieMaeExit(String text) {
    return switch (Codes.key(text)) {
      case "1" -> of(Exit.PREPAID);
      case "2", "4" -> of(Exit.REPURCHASED);
      case "3" -> of(Exit.DEFAULT);
      case "5", "6" -> of(Exit.REMOVED);
      case "0" -> UNKNOWN;
      default -> ofExitWord(text);
    };
  }

  private static void add(Status status, String words) {
    Arrays.stream(words.split(" ")).forEach(word -> WORDS.put(word, status));
  }
}
