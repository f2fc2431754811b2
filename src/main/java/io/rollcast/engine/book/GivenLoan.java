package io.rollcast.engine.book;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A loan in one month, given in full. What can be derived is derived.
 *
 * @param fields its month and what is known of it, without its attributes
 * @param state the name of its state; null to go by its months or days behind
 * @param attributes its own columns: numbers, flags or text
 */
public record GivenLoan(
    @Nullable String loanId,
    LoanRecord fields,
    @Nullable String state,
    Map<String, Object> attributes)
    implements BookEntry {

  public static GivenLoan of(LoanRecord record) {
    return new GivenLoan(
        record.loanId(), record.copy(), null, Map.copyOf(record.attributes().asTexts()));
  }

  @Override
  public Placement.InState place(TransitionModel model, Economy economy) {
    LoanRecord record = fields.copy().attributes(GivenAttributes.of(attributes, model));
    int placed = GivenStatus.state(this, model.scheme());
    if (whole(Field.MONTHS_DELINQUENT) == null && whole(Field.DAYS_PAST_DUE) == null) {
      int days =
          model.scheme().names().contains(state)
              ? model.scheme().state(placed).fromDays()
              : GivenStatus.daysOf(state);
      // That a loan is current does not say that it is no day late.
      record.number(days == 0 ? Field.MONTHS_DELINQUENT : Field.DAYS_PAST_DUE, days);
    }
    LoanFacts facts = new LoanFacts(LoanHistory.of(List.of(record)), economy);
    if (facts.originationMonth(0) > record.month() + 1) {
      throw new Refusal(
          "invalid-value",
          "month is "
              + Months.format(record.month())
              + ", before the loan was made. Check originationMonth, firstPaymentMonth and"
              + " loanAge.");
    }
    List<Warning> warnings = new ArrayList<>(GivenAttributes.ignored(attributes, model));
    if (Double.isNaN(record.number(Field.EVER_DELINQUENT))
        && !facts.everDelinquent(0)
        && model.inputs().stream()
            .anyMatch(input -> input.name().equals(Catalogue.EVER_DELINQUENT))) {
      warnings.add(LoanMessage.NEVER_DELINQUENT_ASSUMED.say());
    }
    if (record.number(Field.BALANCE) == 0 && facts.balance(0) > 0) {
      warnings.add(LoanMessage.BALANCE_MASKED.say());
    }
    if (state == null
        && model.scheme().curtailment() != null
        && placed == model.scheme().ofDaysPastDue(0)) {
      warnings.add(LoanMessage.NO_PARTIAL_PREPAYMENT.say());
    }
    return answerable(
        Placement.in(model.scheme(), placed, new LoanMonth(facts, 0), warnings), model);
  }

  @Nullable Integer whole(Field field) {
    return Double.isNaN(fields.number(field)) ? null : Integer.valueOf((int) fields.number(field));
  }

  static Placement.InState answerable(Placement.InState placed, TransitionModel model) {
    String reason = placed instanceof Placement.Live ? model.cannotAnswer(placed.loan()) : null;
    if (reason != null) {
      throw new Refusal("missing-field", "The loan " + reason + ".");
    }
    return placed;
  }
}
