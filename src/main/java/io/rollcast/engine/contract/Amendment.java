package io.rollcast.engine.contract;

import java.util.function.IntToDoubleFunction;

/** A term that changes another contract. The order in which they are laid does not matter. */
sealed interface Amendment extends LoanContract
    permits StatedPayment,
        InterestOnly,
        Balloon,
        DeferredPrincipal,
        Adjustable,
        LineOfCredit,
        Spaced,
        EqualPrincipal {

  LoanContract base();

  void amend(Amortisation plan);

  @Override
  default PaymentSchedule schedule(IntToDoubleFunction indexMove) {
    return new Amortisation(this).run(indexMove);
  }
}
