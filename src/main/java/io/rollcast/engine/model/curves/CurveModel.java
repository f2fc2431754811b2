package io.rollcast.engine.model.curves;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prepayment and default at given speeds, by the Bond Market Association's standard formulas. Each
 * speed is a constant annual rate plus a multiple of its standard curve; a user gives one of the
 * two.
 *
 * @param psa in percent of the standard curve, as is {@code sda}
 * @param recoveryLagMonths under SDA, no loan defaults in this many last months of its term
 */
public record CurveModel(
    StateScheme scheme, double cpr, double psa, double cdr, double sda, int recoveryLagMonths)
    implements TransitionModel {
  private static final Input AGE =
      new Input("loanAge", Covariate.Type.NUMBER, false, new double[0], 0, List.of());

  @Override
  public int stepMonths() {
    return 1;
  }

  @Override
  public List<Input> inputs() {
    return psa > 0 || sda > 0 ? List.of(AGE) : List.of();
  }

  @Override
  public @Nullable String cannotAnswer(LoanMonth loan) {
    return !inputs().isEmpty() && Double.isNaN(loan.loan().age(loan.index()))
        ? "has no age or origination date, which the PSA and SDA curves need"
        : null;
  }

  @Override
  public void probabilities(int from, LoanBlock block, double[][] into) {
    double[] ages = AGE.read(block);
    double[] prepaid = into[scheme.withRole(State.Role.PREPAID)];
    double[] defaulted = into[scheme.withRole(State.Role.DEFAULT)];
    for (int i = 0; i < block.size(); i++) {
      LoanMonth at = block.position(i);
      // Both curves are read at the age reached at the end of the month.
      double age = Math.max(0, ages[i] + 1);
      boolean tooLateToRecover =
          at.loan().instalmentsLeft(at.index()) - block.monthsAhead() <= recoveryLagMonths;
      defaulted[i] = monthly(cdr + (tooLateToRecover ? 0 : sda / 100 * standardDefault(age)));
      prepaid[i] = Math.min(1 - defaulted[i], monthly(cpr + psa / 100 * 0.002 * Math.min(30, age)));
      into[from][i] = 1 - defaulted[i] - prepaid[i];
    }
  }

  /** 100 SDA, as a CDR. */
  private static double standardDefault(double age) {
    return age <= 60 ? 0.0002 * Math.min(30, age) : 0.006 - 0.000095 * (Math.min(120, age) - 60);
  }

  private static double monthly(double annual) {
    return -Math.expm1(Math.log1p(-Math.min(1, annual)) / 12);
  }
}
