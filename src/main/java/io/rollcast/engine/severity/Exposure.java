package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.projection.block.BlockBalances;
import io.rollcast.engine.state.State;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A loan to be reserved for: live in a model's state, or in default and not yet liquidated.
 *
 * @param state as its payment record has it
 * @param measuredAs that, or a worse one; see {@link UnseenTrouble#measuredAs}
 */
public record Exposure(LoanMonth position, State state, State measuredAs, CostBasis basis) {

  public Exposure(LoanMonth position, State state, State measuredAs) {
    this(position, state, measuredAs, CostBasis.of(position));
  }

  public String loanId() {
    return position.loan().history().loanId();
  }

  public boolean inDefault() {
    return measuredAs.role() == State.Role.DEFAULT;
  }

  public double balance() {
    return position.loan().balance(position.index());
  }

  public int monthsBehind() {
    return position.monthsBehind();
  }

  /** Why no allowance can be measured, completing "The loan ..."; null if one can. */
  public @Nullable String obstacle(LossBasis method) {
    if (Double.isNaN(balance())) {
      return "has no known balance";
    }
    boolean complete =
        inDefault()
            ? method == LossBasis.EXPECTED_LOSS
                || !Double.isNaN(
                    DerivedHistory.orElse(
                        CostBasis.givenEffectiveRate(position),
                        position.loan().rate(position.index())))
            : BlockBalances.isKnown(position);
    return complete ? null : "lacks the rate or the remaining term that its lifetime needs";
  }

  /**
   * The same loan in the same month, had its payment record stayed as it was in {@code earlier}.
   */
  public Exposure withStatus(Status earlier, Economy economy) {
    if (earlier.equals(status())) {
      return this;
    }
    LoanRecord record =
        record()
            .number(Field.MODIFIED, earlier.modified())
            .number(Field.MONTHS_DELINQUENT, earlier.monthsBehind())
            .number(Field.DAYS_PAST_DUE, Double.NaN)
            .number(Field.EVER_DELINQUENT, earlier.everDelinquent() ? 1 : 0);
    return new Exposure(alone(record, economy), earlier.state(), earlier.measuredAs(), basis);
  }

  /** The same loan in the same month, with some fields changed. Its cost follows its balance. */
  public Exposure amended(Consumer<LoanRecord> change, Economy economy) {
    LoanRecord record = record();
    change.accept(record);
    double scale = balance() > 0 ? record.number(Field.BALANCE) / balance() : 1;
    return new Exposure(
        alone(record, economy),
        state,
        measuredAs,
        new CostBasis(scale * basis.owed(), scale * basis.cost(), basis.writeDowns()));
  }

  /** The month's record, with what its history had to supply. */
  private LoanRecord record() {
    LoanFacts loan = position.loan();
    int index = position.index();
    LoanRecord record =
        new LoanRecord()
            .loanId(loanId())
            .month(position.month())
            .attributes(loan.history().attributes(index));
    Field.ALL.forEach(field -> record.number(field, position.number(field)));
    Field.STANDING.forEach(field -> record.text(field, loan.history().traits(index).text(field)));
    return record
        .number(Field.BALANCE, balance())
        .number(Field.INTEREST_RATE, loan.rate(index))
        .number(Field.LOAN_AGE, loan.age(index))
        .number(Field.MODIFIED, loan.modified(index))
        .number(Field.EVER_DELINQUENT, loan.everDelinquent(index) ? 1 : 0);
  }

  private LoanMonth alone(LoanRecord record, Economy economy) {
    return new LoanMonth(
        new LoanFacts(LoanHistory.of(List.of(record)), economy, position.survivor()), 0);
  }

  /** What a loan's payment record says of it. */
  public record Status(
      State state, State measuredAs, int monthsBehind, boolean everDelinquent, double modified)
      implements Serializable {}

  public Status status() {
    return new Status(
        state,
        measuredAs,
        monthsBehind(),
        position.loan().everDelinquent(position.index()),
        position.loan().modified(position.index()));
  }
}
