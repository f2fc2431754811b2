package io.rollcast.engine.projection.block;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what each loan's result should say as a block is projected. */
final class LoanWarnings {
  /**
   * Ranges are checked once a year ahead, and only on the branches that a loan is likely to be on.
   */
  private static final int CHECK_EVERY_MONTHS = 12;

  private static final double LIKELY = 0.05;

  private final TransitionModel model;
  private final LoanBlock block;
  private final Map<Integer, Set<Warning>> byLoan = new HashMap<>();
  private final boolean[][] toldOfState;
  private final boolean[] hasNoCaveat;

  LoanWarnings(TransitionModel model, List<LiveLoan> holdings, LoanBlock block, Outlook outlook) {
    this.model = model;
    this.block = block;
    toldOfState = new boolean[model.scheme().size()][holdings.size()];
    hasNoCaveat = new boolean[toldOfState.length];
    InputCautions.opening(model.inputs(), block, this::add);
    boolean ratesMove = outlook.movesMortgageRate();
    boolean readsForbearance =
        model.inputs().stream()
            .anyMatch(input -> !input.attribute() && input.name().equals(Field.FORBEARANCE.key()));
    for (int i = 0; i < holdings.size(); i++) {
      LoanMonth at = holdings.get(i).position();
      if (readsForbearance && at.number(Field.FORBEARANCE) == 1) {
        add(i, LoanMessage.STAYS_IN_FORBEARANCE.say());
      }
      for (Warning assumed : at.terms().assumed()) {
        add(i, assumed);
      }
      if (ratesMove
          && at.indexSeries(outlook).filter(PublishedSeries.MORTGAGE_RATE::equals).isPresent()) {
        add(i, LoanMessage.INDEX_FOLLOWS_MORTGAGE_RATE.say());
      }
      State state = model.scheme().state(holdings.get(i).state());
      if (UnseenTrouble.hasUnseenArrears(model, state, at)) {
        add(i, InputCautions.UNSEEN_ARREARS);
      }
      if (at.isNonAccrual() && state.monthsBehind() < LoanMonth.NINETY_DAYS) {
        add(i, LoanMessage.NON_ACCRUAL_UNSEEN.say());
      }
      if (at.isInForeclosure() && state.monthsBehind() < LoanMonth.NINETY_DAYS) {
        add(i, LoanMessage.FORECLOSURE_UNSEEN.say());
      }
      if (at.loan().instalmentsLeft(at.index()) <= 0) {
        add(i, LoanMessage.PAST_MATURITY.say());
      }
    }
  }

  /**
   * Notes that the model has just been asked about a state, which loans are in with this chance.
   */
  void reached(int state, double[] mass, int monthsAhead, boolean frozen) {
    Warning caveat = hasNoCaveat[state] ? null : model.warning(state);
    hasNoCaveat[state] = caveat == null;
    for (int i = 0; caveat != null && i < mass.length; i++) {
      if (mass[i] > 0 && !toldOfState[state][i]) {
        toldOfState[state][i] = true;
        add(i, caveat);
      }
    }
    if ((monthsAhead == 0 || (!frozen && monthsAhead % CHECK_EVERY_MONTHS == 0))
        && isLikely(mass)) {
      model.extrapolations(
          state,
          block,
          (loan, message) -> {
            if (mass[loan] >= LIKELY) {
              add(loan, message);
            }
          });
    }
  }

  private static boolean isLikely(double[] mass) {
    for (double probability : mass) {
      if (probability >= LIKELY) {
        return true;
      }
    }
    return false;
  }

  List<Warning> of(int loan) {
    return List.copyOf(byLoan.getOrDefault(loan, Set.of()));
  }

  private void add(int loan, Warning message) {
    byLoan.computeIfAbsent(loan, absent -> new LinkedHashSet<>()).add(message);
  }
}
