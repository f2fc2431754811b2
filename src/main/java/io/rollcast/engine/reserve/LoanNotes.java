package io.rollcast.engine.reserve;

import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.ContractTerms;
import io.rollcast.engine.projection.block.UnseenTrouble;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.method.RunOffLosses;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.CostBasis;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.SeverityModel;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a reserve's result should say of one loan's contract, ledger and collateral. */
final class LoanNotes {
  /** None names the loan, so that equal ones add up. */
  final Set<String> warnings = new LinkedHashSet<>();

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
    if (method != null
        && Input.anyTypical(method.model().inputs())
        && !loan.inDefault()
        && (at.isJuniorLien() || !(terms.contract() instanceof LevelPayment))) {
      warnings.add(
          "The loan is not a plain fixed-rate first lien. The model gives it the risk of one with"
              + " the same traits, which may be too low.");
    }
    note(Correction.CONTRACT, !(terms.contract() instanceof LevelPayment));
    note(Correction.HOUSE_PRICES, at.region().housePrices().isCarried(at.month()));
    ofStatus();
    ofLedger(valued);
    if (method != null) {
      ofCollateral(method.severityModel(loan));
    }
    warnings.addAll(measure.cautions(loan));
  }

  private void ofStatus() {
    if (!loan.measuredAs().equals(loan.state())) {
      corrections.add(Correction.TROUBLE);
      warnings.add(
          (UnseenTrouble.isNonAccrual(at)
                  ? "The loan is on non-accrual"
                  : "The loan is 90 or more days past due, which this model cannot see")
              + ", so it is measured as "
              + (loan.inDefault() ? "in default." : loan.measuredAs().name() + "."));
    }
  }

  private void ofLedger(PortfolioReserve.Valued valued) {
    CostBasis basis = loan.basis();
    note(Correction.COST, basis.cost() != basis.owed());
    note(
        Correction.LIFE_TO_DATE,
        basis.writeDowns().total() > 0 && ChargeOffs.lossIsRunningTotal(at.loan().history()));
    if (basis.writeDowns().total() > 0) {
      warnings.add(
          "Part of the loan was charged off, and is not reserved for again."
              + (basis.writeDowns().assumed()
                  ? " Its balance was taken to be net of that; give amortisedCost if it is not."
                  : ""));
    }
    if (basis.cost() == 0 && basis.price() == 0) {
      warnings.add(
          "The amortised cost is 0 though the loan has a balance, so it has no allowance.");
    }
    if (valued.raised()) {
      corrections.add(Correction.FLOOR);
      warnings.add(
          "The expected cash is worth more than the amortised cost. The allowance stops at 0, or at"
              + " what was charged off.");
    }
  }

  private void ofCollateral(@Nullable SeverityModel fitted) {
    if (at.isJuniorLien() && fitted == null) {
      warnings.add(
          "The loan is a junior lien, and takes the severity given. Check that it allows for the"
              + " senior lien, or give one for the segment lien 2.");
    } else if (fitted != null && fitted.ofFirstLiens() && Double.isNaN(at.seniorShare())) {
      warnings.add(
          "The loan is a junior lien with no combined LTV, or seniorBalance above 0, so a default"
              + " loses all of it.");
    }
    if (Collateral.insuredShare(at) > 0) {
      note(Correction.SEVERITY, fitted != null && fitted.uninsured() != null);
      if (fitted == null || !fitted.seesInsurance()) {
        warnings.add(
            "The loan has mortgage insurance, and takes the same severity as one that has none. To"
                + " allow for it, give a severity by segment.");
      }
    }
  }

  private void note(Correction correction, boolean applies) {
    if (applies) {
      corrections.add(correction);
    }
  }
}
