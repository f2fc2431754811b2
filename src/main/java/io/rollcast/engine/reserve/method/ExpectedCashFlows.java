package io.rollcast.engine.reserve.method;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockBalances;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.projection.block.Multiplier;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.Severity;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Loans' expected principal, interest, defaults and losses under one path of the economy, over
 * their contractual lives (ASC 326-20-30-6). Not public API.
 *
 * @param lagMonths from a default to its recovery
 * @param inDefault the severity of loans that are in default already
 * @param withAccruedInterest whether a default also loses the interest accrued by the start
 * @param multipliers none but in a sensitivity
 */
public record ExpectedCashFlows(
    TransitionModel model,
    LossBasis basis,
    Severity severity,
    Severity inDefault,
    int lagMonths,
    boolean withAccruedInterest,
    List<Multiplier> multipliers)
    implements LoanMeasure {
  /** Takes each step's expected amounts, in currency units, for one of the loans. */
  @FunctionalInterface
  public interface Ledger {
    /**
     * {@code recoveryMonth} is counted from the start, as {@code month} is; that is 0 for a loan
     * already in default.
     */
    void post(
        int loan,
        int month,
        double principal,
        double interest,
        double defaulted,
        double loss,
        int recoveryMonth);
  }

  /**
   * Each loan's allowance, and what its result should say.
   *
   * @param raised the loans whose allowance was raised to the least that it can be
   * @param defaultRisks over each live loan's life; 0 where no model gives one
   */
  public record Measured(
      double[] allowances,
      List<List<Warning>> warnings,
      BitSet raised,
      IntFunction<EffectiveRate> rates,
      double[] defaultRisks) {

    /** Of loans that pay off a steady share of their balance each month. */
    static Measured withoutModel(List<Exposure> loans, double[] allowances, double prepaying) {
      return new Measured(
          allowances,
          Collections.nCopies(loans.size(), List.of()),
          new BitSet(),
          i -> EffectiveRate.steady(loans.get(i), prepaying),
          new double[loans.size()]);
    }
  }

  @Override
  public String key() {
    return basis.key();
  }

  @Override
  public @Nullable String obstacle(Exposure loan) {
    return loan.obstacle(basis);
  }

  @Override
  public boolean discounts() {
    return basis == LossBasis.DISCOUNTED_CASH_FLOW;
  }

  /**
   * The default rate is scaled where trouble starts: in every move from current to a worse state.
   */
  @Override
  public @Nullable LoanMeasure shifted(Shift shift) {
    StateScheme scheme = model.scheme();
    int current = scheme.ofDaysPastDue(0);
    return switch (shift.assumption()) {
      case SEVERITY ->
          new ExpectedCashFlows(
              model,
              basis,
              scaled(severity, shift.size()),
              scaled(inDefault, shift.size()),
              lagMonths,
              withAccruedInterest,
              multipliers);
      case DEFAULT_RATE ->
          current < 0
              ? null
              : scaling(current, to -> to.worseThan(scheme.state(current)), shift.size());
      case PREPAYMENT ->
          scaling(
              Multiplier.ANY, to -> to.absorbs() && to.role() != State.Role.DEFAULT, shift.size());
      default -> null;
    };
  }

  /** By another model of the same states. */
  public ExpectedCashFlows by(TransitionModel other) {
    return new ExpectedCashFlows(
        other, basis, severity, inDefault, lagMonths, withAccruedInterest, multipliers);
  }

  private static Severity scaled(Severity given, double factor) {
    return loans ->
        given
            .of(loans)
            .andThen(severities -> Arrays.stream(severities).map(each -> each * factor).toArray());
  }

  private ExpectedCashFlows scaling(int from, Predicate<State> into, double factor) {
    List<Multiplier> moves =
        IntStream.range(0, model.scheme().size())
            .filter(to -> into.test(model.scheme().state(to)))
            .mapToObj(to -> new Multiplier(from, to, factor, 0, Integer.MAX_VALUE))
            .toList();
    return new ExpectedCashFlows(
        model, basis, severity, inDefault, lagMonths, withAccruedInterest, moves);
  }

  /** Until the loan has left the book for certain. */
  int months(Exposure loan) {
    return loan.inDefault() ? 0 : model.stepMonths() * BlockBalances.stepsToEnd(model, live(loan));
  }

  private LiveLoan live(Exposure loan) {
    return new LiveLoan(loan.position(), model.scheme().states().indexOf(loan.measuredAs()));
  }

  @Override
  public Measured measure(List<Exposure> loans, Outlook outlook, Ledger ledger) {
    Valuation valuation = new Valuation(this, loans, ledger);
    List<List<Warning>> warnings = new ArrayList<>(Collections.nCopies(loans.size(), List.of()));
    postDefaulted(
        loans,
        IntStream.range(0, loans.size()).filter(i -> loans.get(i).inDefault()).toArray(),
        outlook,
        valuation);
    postLive(
        loans,
        IntStream.range(0, loans.size()).filter(i -> !loans.get(i).inDefault()).toArray(),
        outlook,
        valuation,
        warnings);
    return valuation.close(outlook, warnings);
  }

  /** Part of the lag has already run for a loan that is further behind than the threshold. */
  private void postDefaulted(List<Exposure> all, int[] rows, Outlook outlook, Valuation valuation) {
    List<Exposure> loans = Arrays.stream(rows).mapToObj(all::get).toList();
    double[] severities = inDefault.of(loans).apply(block(loans, outlook));
    for (int i = 0; i < rows.length; i++) {
      Exposure loan = loans.get(i);
      int waited = Math.max(0, loan.monthsBehind() - model.scheme().defaultAtMonths());
      valuation.post(
          rows[i], 0, 0, 0, loan.basis().owed(), severities[i], Math.max(0, lagMonths - waited));
    }
  }

  private void postLive(
      List<Exposure> all,
      int[] rows,
      Outlook outlook,
      Valuation valuation,
      List<List<Warning>> warnings) {
    List<Exposure> loans = Arrays.stream(rows).mapToObj(all::get).toList();
    List<LiveLoan> holdings = loans.stream().map(this::live).toList();
    BlockProjection projection =
        new BlockProjection(model, holdings, new Assumptions(outlook, false, multipliers));
    Function<LoanBlock, double[]> severityNow = severity.of(loans);
    LoanBlock defaulting = block(loans, outlook);
    double[] balances = loans.stream().mapToDouble(loan -> loan.basis().owed()).toArray();
    int[] ends =
        holdings.stream().mapToInt(holding -> BlockBalances.stepsToEnd(model, holding)).toArray();
    double[] owed = new double[rows.length];
    State lastLive =
        model.scheme().states().stream()
            .filter(state -> !state.absorbs())
            .max(Comparator.comparingInt(State::fromDays))
            .orElseThrow();
    int steps = Arrays.stream(ends).max().orElse(0);
    for (int step = 1; step <= steps; step++) {
      projection.step();
      int month = step * model.stepMonths();
      double[] defaults = projection.flow(Flow.DEFAULTS);
      double[] defaulted = projection.flow(Flow.DEFAULTED);
      // Severity is read as the step began, at the balance that the defaulting loans owe.
      Arrays.setAll(owed, i -> defaults[i] > 0 ? defaulted[i] / defaults[i] : 0);
      defaulting.moveTo(month - model.stepMonths(), lastLive, owed, Double.NaN);
      double[] severities = severityNow.apply(defaulting);
      for (int i = 0; i < rows.length; i++) {
        if (step <= ends[i]) {
          valuation.post(
              rows[i],
              month,
              balances[i]
                  * (projection.flow(Flow.SCHEDULED_PRINCIPAL)[i]
                      + projection.flow(Flow.PREPAID)[i]),
              balances[i] * projection.flow(Flow.INTEREST)[i],
              balances[i] * defaulted[i],
              severities[i],
              month + lagMonths);
          valuation.defaults(rows[i], defaults[i]);
          valuation.prepaid(
              rows[i],
              month,
              projection.flow(Flow.PREPAID)[i],
              projection.flow(Flow.PREPAYABLE)[i]);
        }
      }
    }
    for (int i = 0; i < rows.length; i++) {
      warnings.set(rows[i], projection.warnings(i));
    }
  }

  private static LoanBlock block(List<Exposure> loans, Outlook outlook) {
    return new LoanBlock(loans.stream().map(Exposure::position).toList(), outlook);
  }
}
