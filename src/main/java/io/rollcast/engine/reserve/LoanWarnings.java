package io.rollcast.engine.reserve;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run says of each loan, for its table of loans and for one loan's working alike. */
final class LoanWarnings {
  /** Whether typical values stand in for unknown ones, so that every warning gives its balance. */
  final boolean fromReference;

  LoanWarnings(PreparedPools pools) {
    fromReference =
        pools.pools().stream()
            .flatMap(pool -> Stream.ofNullable(pool.modelled()))
            .anyMatch(
                method ->
                    Input.anyTypical(method.model().inputs())
                        || Input.anyTypical(method.severityInputs()));
  }

  /** Those of its model, its severity and its notes. {@code method} is null without a model. */
  Set<Warning> of(
      PortfolioReserve.Valued valued, @Nullable PreparedMethod method, LoanNotes notes) {
    Set<Warning> warnings = new LinkedHashSet<>(valued.warnings());
    if (method != null && method.fit() != null) {
      InputCautions.opening(
          method.severityInputs(),
          new LoanBlock(List.of(valued.loan().position()), Outlook.FLAT),
          (row, warning) -> {
            if (!(fromReference && warnings.contains(warning))) {
              warnings.add(warning.about("For severity"));
            }
          });
    }
    warnings.addAll(notes.warnings);
    return warnings;
  }

  /** Adds the warning of a balance that the tape did not give, and says whether it did so. */
  static boolean noteDerivedBalance(Exposure loan, Set<Warning> warnings) {
    boolean derived = loan.position().number(Field.BALANCE) != loan.balance();
    if (derived) {
      warnings.add(LoanMessage.BALANCE_DERIVED.say());
    }
    return derived;
  }
}
