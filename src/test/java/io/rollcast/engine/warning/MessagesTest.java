package io.rollcast.engine.warning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MessagesTest {
  /** Making a message checks its slots against its class, so this makes every one. */
  @Test
  void aWordingHasOneKind() {
    List<Message> all = Message.all();
    assertThat(
            all.stream().map(message -> Map.entry(message.template(), message.kind())).distinct())
        .extracting(Map.Entry::getKey)
        .doesNotHaveDuplicates();
  }

  @Test
  void aValueIsSaidAsItIsAndSaysNothingOfTheKindOrSize() {
    Warning warning =
        FileMessage.STATUS_SPANS_MONTHS
            .say("{rows} 9 loans: ", Slot.rows(1200, "record"), Slot.exposure(0.125))
            .about("Read 7 loans owing 8.00");

    assertThat(warning.text())
        .startsWith(
            "Read 7 loans owing 8.00: {rows} 9 loans:  spans several months. 1,200 records with a"
                + " balance of 0.13 took");
    assertThat(warning.kind()).isEqualTo(Kind.PAST_DUE_UNDERSTATED);
    assertThat(warning.size()).isEqualTo(new Size(null, null, false, 1200L, 0.13));
    assertThat(warning.slot("word")).containsExactly("{rows} 9 loans: ");
  }

  @Test
  void loansShareAWarningOnlyIfItsValuesAndSizeAreTheSame() {
    assertThat(MacroMessage.NATION_USED.say("hpi")).isEqualTo(MacroMessage.NATION_USED.say("hpi"));
    assertThat(MacroMessage.NATION_USED.say("jobs").slot("series")).containsExactly("jobs");
    assertThat(LoanMessage.LEFT_OUT.say(Slot.loans(2), "Why.").size()).isEqualTo(Size.loans(2));
    assertThat(LoanMessage.LEFT_OUT.say("2 loans", "Why.").size()).isEqualTo(Size.UNKNOWN);
    assertThat(LoanMessage.LEFT_OUT.say(Slot.loans(2), "Why.").size()).isEqualTo(Size.loans(2));
  }

  @Test
  void aLoanCountsOnceForEachKind() {
    Warning price = LoanMessage.EXTRAPOLATES.say("hpi", "D30", 1, 2);
    Warning age = LoanMessage.EXTRAPOLATES.say("loanAge", "D60", 1, 2);
    Warning caps = LoanMessage.NO_CAPS.say();
    WarningTally one = new WarningTally();
    one.add(List.of(price, age, caps), 100, Set.of(age));
    one.add(List.of(), 1000, Set.of());
    WarningTally other = new WarningTally();
    other.add(List.of(age), 20, Set.of(age));
    other.add(List.of(price), Double.NaN, Set.of());
    one.merge(other);
    assertThat(one.counted())
        .containsExactly(price.ofLoans(2), age.ofLoans(2, 120), caps.ofLoans(1));
    assertThat(one.byKind())
        .isEqualTo(
            Map.of(
                Kind.OUTSIDE_TRAINING_RANGE,
                new Touched(3, 120),
                Kind.CONTRACT_TERMS_ASSUMED,
                new Touched(1, 100)));
  }
}
