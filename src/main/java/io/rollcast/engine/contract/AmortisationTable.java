package io.rollcast.engine.contract;

/** A schedule that has been worked out. Each array is by instalment, with the opening at 0. */
record AmortisationTable(int instalments, double[] rates, double[] interest, double[] owed)
    implements PaymentSchedule {

  /** After the last instalment, that one's. */
  @Override
  public double rate(int instalment) {
    return rates[Math.max(1, Math.min(instalment, instalments))];
  }

  @Override
  public double payment(int instalment) {
    return instalment > instalments
        ? 0
        : interest[instalment] + owed[instalment - 1] - owed[instalment];
  }

  @Override
  public double interest(int instalment) {
    return instalment > instalments ? 0 : interest[instalment];
  }

  @Override
  public double owedAfter(int paid) {
    return paid >= instalments ? 0 : owed[paid];
  }

  @Override
  public double price(double marketRate, int paid) {
    int from = Math.min(paid, instalments - 1);
    double discount = 1 / (1 + marketRate / 1200);
    double worth = 0;
    for (int k = instalments; k > from; k--) {
      worth = (worth + payment(k)) * discount;
    }
    return 100 * worth / owed[from];
  }
}
