package io.rollcast.engine.reserve;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.LoanClass;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What other lenders hold, lose or have past due on a class of loan. Nothing is fitted to it.
 *
 * @param loanClass a key of {@link LoanClass}
 * @param measure one of {@link #MEASURES}
 * @param asOf a month such as 2025-12, or a year
 * @param rate a fraction of the balance
 */
public record PeerFigure(
    String loanClass, String measure, String who, String asOf, double rate, String source)
    implements Serializable {
  public static final String ALLOWANCE = "allowance";
  public static final String CHARGE_OFFS = "annual-charge-offs";
  public static final String PAST_DUE = "past-due-60";
  public static final String STRESS_LOSS = "stress-loss";
  public static final List<String> MEASURES =
      List.of(ALLOWANCE, CHARGE_OFFS, PAST_DUE, STRESS_LOSS);

  private static final String CREDIT_UNIONS = "All credit unions";
  private static final String NCUA = "NCUA call reports";
  private static final String INFERRED = "Credit unions (inferred)";
  private static final String REGRESSION =
      NCUA + ": median regression of 1,899 allowances on the mix of loans";
  private static final String STRESS_TEST =
      "Federal Reserve's 2026 stress test, over nine quarters (as quoted)";

  private static final List<PeerFigure> FIRST_LIENS =
      List.of(
          new PeerFigure(
              "first-lien",
              ALLOWANCE,
              "Fannie Mae",
              "2024-06",
              0.00157,
              "Form 10-Q, single-family loans"),
          new PeerFigure(
              "first-lien",
              ALLOWANCE,
              "Freddie Mac",
              "2024-12",
              0.00208,
              "Form 10-Q, single-family loans"),
          new PeerFigure("first-lien", ALLOWANCE, INFERRED, "2025-12", 0.0021, REGRESSION),
          new PeerFigure("first-lien", CHARGE_OFFS, CREDIT_UNIONS, "2025-12", 0.00006, NCUA),
          new PeerFigure("first-lien", PAST_DUE, CREDIT_UNIONS, "2025-12", 0.00886, NCUA),
          new PeerFigure("first-lien", STRESS_LOSS, "Large banks", "2026", 0.015, STRESS_TEST));

  private static final List<PeerFigure> NOT_ON_HOMES =
      List.of(
          new PeerFigure(
              "vehicle", CHARGE_OFFS, CREDIT_UNIONS + ", new vehicles", "2025-12", 0.0047, NCUA),
          new PeerFigure(
              "vehicle", CHARGE_OFFS, CREDIT_UNIONS + ", used vehicles", "2025-12", 0.0111, NCUA),
          new PeerFigure(
              "consumer",
              CHARGE_OFFS,
              CREDIT_UNIONS + ", unsecured loans",
              "2025-12",
              0.0431,
              NCUA),
          new PeerFigure(
              "consumer", CHARGE_OFFS, CREDIT_UNIONS + ", credit cards", "2025-12", 0.0491, NCUA));

  /** Refuses a faulty one. */
  public PeerFigure {
    Require.oneOf("A peer's loanClass", loanClass, LoanClass.KEYS.toArray(String[]::new));
    Require.oneOf("A peer's measure", measure, MEASURES.toArray(String[]::new));
    Require.text("A peer's who", who, 200);
    Require.text("A peer's source", source, 500);
    month(asOf);
    if (rate > 0.15 && measure.equals(ALLOWANCE)) {
      throw new Refusal(
          "wrong-unit",
          "A peer's rate of "
              + rate
              + " looks like a percentage. Give a fraction, such as 0.0021 for 0.21%.");
    }
    Require.between("A peer's rate", rate, 0, 1);
  }

  /** A year counts as its December. */
  static int month(String asOf) {
    return Months.parse("A peer's asOf", asOf.matches("[0-9]{4}") ? asOf + "-12" : asOf);
  }

  /** A class's figures. One's own replace the built-in ones of the same measure. */
  static List<PeerFigure> of(LoanClass loanClass, List<PeerFigure> own) {
    String key = loanClass.key();
    List<PeerFigure> given = own.stream().filter(each -> each.loanClass.equals(key)).toList();
    List<PeerFigure> builtIn =
        switch (loanClass) {
          case FIRST_LIEN -> FIRST_LIENS;
          // The sources put these two together.
          case JUNIOR_LIEN, HOME_EQUITY_LINE ->
              List.of(
                  new PeerFigure(key, ALLOWANCE, INFERRED, "2025-12", 0.0036, REGRESSION),
                  new PeerFigure(key, CHARGE_OFFS, CREDIT_UNIONS, "2025-12", 0.00027, NCUA),
                  new PeerFigure(key, PAST_DUE, CREDIT_UNIONS, "2025-12", 0.00854, NCUA),
                  new PeerFigure(key, STRESS_LOSS, "Large banks", "2026", 0.032, STRESS_TEST));
          default -> NOT_ON_HOMES.stream().filter(each -> each.loanClass.equals(key)).toList();
        };
    return Stream.concat(
            given.stream(),
            builtIn.stream()
                .filter(
                    each -> given.stream().noneMatch(mine -> mine.measure.equals(each.measure))))
        .toList();
  }
}
