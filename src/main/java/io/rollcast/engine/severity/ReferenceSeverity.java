package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.reference.ReferenceVersion;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * One version of the reference severity, and what it reads.
 *
 * @param inputs the current LTV, and from version 2 the growth of house prices
 */
record ReferenceSeverity(ReferenceVersion version, ForcedSale sale, List<Input> inputs)
    implements Serializable {
  static final String GROWTH = "hpiChange24m";

  private static final List<ReferenceSeverity> ALL =
      Stream.of(ReferenceVersion.values()).map(ReferenceSeverity::read).toList();

  static ReferenceSeverity of(ReferenceVersion version) {
    return ALL.get(version.number() - 1);
  }

  private static ReferenceSeverity read(ReferenceVersion version) {
    ForcedSale sale = ForcedSale.of(version);
    Input ltv = version.input(Field.CURRENT_LTV.key());
    return new ReferenceSeverity(
        version, sale, sale.market() == null ? List.of(ltv) : List.of(ltv, version.input(GROWTH)));
  }

  Input ltv() {
    return inputs.get(0);
  }

  double lagMonths() {
    ForcedSale.HousingMarket market = sale.market();
    return market == null ? version.constant("lagMonths") : market.trendMonths();
  }

  /** Of the published losses. */
  String lastMonth() {
    return version == ReferenceVersion.V1 ? "2021-03" : "2025-09";
  }

  /** What it expects of a loan that defaults now. {@code block} holds that loan alone. */
  double expects(LoanMonth at, LoanBlock block) {
    return sale.severity(
        ForcedSale.Claim.of(at),
        ltv().read(block)[0],
        1,
        sale.market() == null ? 0 : inputs.get(1).read(block)[0]);
  }
}
