package io.rollcast.engine.severity;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.projection.block.BlockBalances;
import io.rollcast.engine.state.State;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A loan to be reserved for: live in a model's state, or in default and not yet liquidated. */
public record Exposure(LoanMonth position, State state) {
  /** A loan's own columns may give these, in any spelling. */
  private static final Set<String> AMORTISED_COST = Set.of("amortisedcost", "amortizedcost");

  private static final Set<String> EFFECTIVE_RATE =
      Set.of("effectiverate", "effectiveinterestrate");

  public String loanId() {
    return position.loan().history().loanId();
  }

  public boolean inDefault() {
    return state.role() == State.Role.DEFAULT;
  }

  public double balance() {
    return position.loan().balance(position.index());
  }

  public int monthsBehind() {
    return Math.max(0, position.loan().history().monthsBehind(position.index()));
  }

  /** As given, or else the balance. */
  public double amortisedCost() {
    return DerivedHistory.orElse(attribute(AMORTISED_COST, Field.BALANCE), balance());
  }

  /** In percent a year: as given, or else the note rate. */
  public double effectiveRate() {
    return DerivedHistory.orElse(
        attribute(EFFECTIVE_RATE, Field.INTEREST_RATE), position.loan().rate(position.index()));
  }

  /** Why no allowance can be measured, completing "The loan ..."; null if one can. */
  public @Nullable String obstacle(LossBasis method) {
    if (Double.isNaN(balance())) {
      return "has no known balance";
    }
    boolean complete =
        inDefault()
            ? method == LossBasis.EXPECTED_LOSS || !Double.isNaN(effectiveRate())
            : BlockBalances.isKnown(position);
    return complete ? null : "lacks the rate or the remaining term that its lifetime needs";
  }

  private double attribute(Set<String> names, Field like) {
    Attributes attributes = position.loan().history().attributes(position.index());
    for (String name : attributes.names()) {
      if (names.contains(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))) {
        double value = attributes.number(name);
        if (!like.admits(value) || like.looksLikeFraction(value)) {
          throw new Refusal(
              "invalid-value",
              Refusal.quote(name)
                  + " is "
                  + Refusal.quote(Objects.toString(attributes.text(name)))
                  + " for the loan "
                  + Refusal.quote(loanId())
                  + ". Give an amortised cost in currency units, and an effective rate in"
                  + " percent.");
        }
        return value;
      }
    }
    return Double.NaN;
  }

  /**
   * The same loan in the same month, had its payment record stayed as it was in {@code earlier}.
   */
  public Exposure withStatus(Status earlier, Economy economy) {
    if (earlier.equals(status())) {
      return this;
    }
    LoanFacts loan = position.loan();
    int index = position.index();
    LoanRecord record =
        new LoanRecord()
            .loanId(loanId())
            .month(position.month())
            .attributes(loan.history().attributes(index));
    Field.ALL.forEach(field -> record.number(field, position.number(field)));
    Field.STANDING.forEach(field -> record.text(field, loan.history().traits(index).text(field)));
    record
        .number(Field.BALANCE, balance())
        .number(Field.INTEREST_RATE, loan.rate(index))
        .number(Field.LOAN_AGE, loan.age(index))
        .number(Field.MODIFIED, earlier.modified())
        .number(Field.MONTHS_DELINQUENT, earlier.monthsBehind())
        .number(Field.DAYS_PAST_DUE, Double.NaN)
        .number(Field.EVER_DELINQUENT, earlier.everDelinquent() ? 1 : 0);
    return new Exposure(
        new LoanMonth(
            new LoanFacts(LoanHistory.of(List.of(record)), economy, position.survivor()), 0),
        earlier.state());
  }

  /** What a loan's payment record says of it. */
  public record Status(State state, int monthsBehind, boolean everDelinquent, double modified)
      implements Serializable {}

  public Status status() {
    return new Status(
        state,
        monthsBehind(),
        position.loan().everDelinquent(position.index()),
        position.loan().modified(position.index()));
  }
}
