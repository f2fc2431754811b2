package io.rollcast.engine.reserve;

import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.ContractKind;
import io.rollcast.engine.loan.ContractTerms;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.method.RunOffLosses;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.CostBasis;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.SeverityModel;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a reserve's result should say of one loan's contract, ledger and collateral. */
final class LoanNotes {
  /** None names the loan, so that equal ones add up. */
  final Set<Warning> warnings = new LinkedHashSet<>();

  final Set<Correction> corrections = EnumSet.noneOf(Correction.class);
  final String contract;
  final boolean assumedTerm;

  private final Exposure loan;
  private final LoanMonth at;

  /** {@code method} is null where no model measures the loan. */
  LoanNotes(PortfolioReserve.Valued valued, LoanMeasure measure, @Nullable PreparedMethod method) {
    loan = valued.loan();
    at = loan.position();
    ContractTerms terms = at.terms();
    contract = terms.kind();
    // A loan in default, or valued as it stands, has no schedule to assume.
    boolean scheduled = method == null ? measure instanceof RunOffLosses : !loan.inDefault();
    warnings.addAll(scheduled ? terms.assumed() : List.of());
    assumedTerm = !warnings.isEmpty();
    // A fixed-rate loan whose payment is a little off the level one is still of the usual kind.
    boolean plain =
        terms.contract() instanceof LevelPayment
            || contract.equals(ContractKind.STATED_PAYMENT.key());
    if (method != null
        && Input.anyTypical(method.model().inputs())
        && !loan.inDefault()
        && (at.isJuniorLien() || !plain)) {
      warnings.add(LoanMessage.NOT_A_PLAIN_LOAN.say());
    }
    note(Correction.CONTRACT, !(terms.contract() instanceof LevelPayment));
    note(Correction.HOUSE_PRICES, at.region().housePrices().isCarried(at.month()));
    ofStatus();
    ofLedger(valued);
    if (method != null) {
      ofCollateral(method.severityModel(loan));
    }
    if (at.isLineOfUnknownLien() && !(measure instanceof RunOffLosses)) {
      warnings.add(LoanMessage.LINE_TAKEN_AS_JUNIOR.say());
    }
    warnings.addAll(measure.cautions(loan));
  }

  private void ofStatus() {
    if (!loan.measuredAs().equals(loan.state())) {
      corrections.add(Correction.TROUBLE);
      String status = loan.inDefault() ? "in default." : loan.measuredAs().name() + ".";
      warnings.add(
          at.monthsPastMaturity() > at.monthsBehind() && !at.isInForeclosure()
              ? LoanMessage.UNPAID_AT_MATURITY.say(status)
              : LoanMessage.MEASURED_AS.say(trouble(), status));
    }
  }

  private String trouble() {
    if (at.isInForeclosure()) {
      return "The loan is in foreclosure";
    }
    return at.isNonAccrual()
        ? "The loan is on non-accrual"
        : "The loan is 90 or more days past due, which this model cannot see";
  }

  private void ofLedger(PortfolioReserve.Valued valued) {
    CostBasis basis = loan.basis();
    note(Correction.COST, basis.cost() != basis.owed());
    note(
        Correction.LIFE_TO_DATE,
        basis.writeDowns().total() > 0 && ChargeOffs.lossIsRunningTotal(at.loan().history()));
    if (basis.writeDowns().total() > 0) {
      warnings.add(
          LoanMessage.PARTLY_CHARGED_OFF.say(
              basis.writeDowns().assumed()
                  ? " Its balance was taken to be net of that; give amortisedCost if it is not."
                  : ""));
    }
    if (basis.cost() == 0 && basis.price() == 0) {
      warnings.add(LoanMessage.NO_AMORTISED_COST.say());
    }
    if (basis.isFarFromBalance(at.isNonPerforming())) {
      warnings.add(LoanMessage.COST_FAR_FROM_BALANCE.say());
    }
    if (valued.raised()) {
      corrections.add(Correction.FLOOR);
      warnings.add(LoanMessage.ALLOWANCE_FLOORED.say());
    }
  }

  private void ofCollateral(@Nullable SeverityModel fitted) {
    if (at.isJuniorLien() && fitted == null) {
      warnings.add(LoanMessage.JUNIOR_TAKES_GIVEN_SEVERITY.say());
    } else if (fitted != null && fitted.ofFirstLiens() && Double.isNaN(at.seniorShare())) {
      warnings.add(LoanMessage.JUNIOR_LOSES_ALL.say());
    }
    if (fitted != null && at.isLtvTakenOnLimit()) {
      warnings.add(LoanMessage.LTV_ON_LIMIT.say());
    }
    if (Collateral.insuredShare(at) > 0) {
      note(Correction.SEVERITY, fitted != null && fitted.uninsured() != null);
      if (fitted == null || !fitted.seesInsurance()) {
        warnings.add(LoanMessage.INSURED_TAKES_SAME_SEVERITY.say());
      }
    }
  }

  private void note(Correction correction, boolean applies) {
    if (applies) {
      corrections.add(correction);
    }
  }
}
