package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.UnseenTrouble;
import io.rollcast.engine.reserve.method.ExpectedCashFlows;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.CostBasis;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.PastDefault;
import io.rollcast.engine.severity.Severity;
import io.rollcast.engine.severity.SeverityModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.LossTally.Step;
import io.rollcast.engine.validation.LossTally.Total;
import io.rollcast.engine.validation.tally.Batch;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Thresholds;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets each default's predicted LGD against its loss, and the loss that a reserve would have
 * expected of the backtest's book against what that lost. It takes one pass. Not public API.
 */
public final class LossTester implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The monthly records of about a block of loans. */
  private static final int RECORDS = 1 << 14;

  private static final LossBasis BASIS = LossBasis.EXPECTED_LOSS;

  /**
   * The LGD under test.
   *
   * @param models one for each fold
   * @param source completes "The LGD is ..."
   * @param inSample whether it was fitted to the tested losses
   */
  public record Lgd(List<SeverityModel> models, String source, boolean inSample)
      implements Serializable {}

  private final Folds folds;
  private final Lgd lgd;
  private final StateScheme scheme;
  private final int stepMonths;
  private final int asOf;
  private final List<Integer> horizons;
  private final int steps;

  /** With no backtest, only the LGD is tested. */
  public LossTester(Folds folds, Lgd lgd, @Nullable Backtest backtest) {
    this.folds = folds;
    this.lgd = lgd;
    scheme = folds.scheme();
    stepMonths = folds.first().stepMonths();
    asOf = backtest == null ? 0 : Months.parse("asOf", backtest.asOf());
    // A matrix that changes over time has seen the months that it was trained on.
    horizons =
        backtest == null || (folds.first() instanceof Dated dated && asOf < dated.nextMonth())
            ? List.of()
            : backtest.horizons().stream().map(Backtest.AtHorizon::months).toList();
    steps = horizons.isEmpty() ? 0 : horizons.get(horizons.size() - 1) / stepMonths;
  }

  /** Whether a model has defaults that an LGD applies to. */
  public static boolean suits(TransitionModel model) {
    return model.scheme().kind().hasCashFlows() && model.scheme().withRole(State.Role.DEFAULT) >= 0;
  }

  /** Leaves out the loans whose default is a transition that starts in a month or later. */
  public static LoanPartition.Choice notDefaultingFrom(int month, StateScheme scheme) {
    return loan -> {
      PastDefault past = PastDefault.of(loan, scheme, Economy.EMPTY);
      return past == null || past.before().month() < month;
    };
  }

  /** Tests and judges. {@code inSample} says whether the whole report is so already. */
  public LossFindings run(
      Partitions<TransitionSample> sample,
      Thresholds thresholds,
      boolean inSample,
      Progress progress) {
    return new LossJudge(sample.sum(this::tally, LossTally::merge, progress), lgd, thresholds)
        .judge(asOf, horizons, stepMonths, inSample);
  }

  private LossTally tally(TransitionSample sample, Partitions.Site site) {
    List<Outlook> outlooks =
        folds.models().stream()
            .map(
                model ->
                    steps == 0
                        ? Outlook.FLAT
                        : Outlook.ofHistory(
                            model.followed(sample.economy()), asOf, steps * stepMonths))
            .toList();
    LossTally total = new LossTally(steps);
    Workers.Pipeline<LossTally> pipeline = site.workers().pipeline(total::merge);
    Batch.gather(
        folds,
        sample.loans(),
        site.progress(),
        (fold, loans) -> pipeline.submit(() -> tally(fold, loans, sample, outlooks.get(fold))),
        RECORDS);
    pipeline.finish();
    return total;
  }

  private LossTally tally(
      int fold, List<LoanHistory> loans, TransitionSample sample, Outlook history) {
    TransitionModel model = folds.models().get(fold);
    Severity severity = lgd.models().get(fold).under(BASIS);
    LossTally tally = new LossTally(steps);
    List<Exposure> book = new ArrayList<>();
    for (LoanHistory loan : loans) {
      PastDefault past = PastDefault.of(loan, scheme, sample.economy());
      double predicted = past == null ? 0 : predictedLoss(past, severity);
      if (past != null && sample.months().test(past.before().month())) {
        addDefault(past, predicted, tally);
      }
      if (steps > 0
          && Placement.of(loan.owned(), sample.economy(), model, asOf)
              instanceof Placement.Live live) {
        Exposure exposure = exposure(model, live);
        if (exposure.balance() > 0
            && exposure.obstacle(BASIS) == null
            && follow(live.loan(), past, predicted, tally)) {
          book.add(exposure);
          tally.add(Total.LOANS, 1);
          tally.add(Total.BALANCE, exposure.balance());
        }
      }
    }
    if (!book.isEmpty()) {
      project(
          new ExpectedCashFlows(model, BASIS, severity, severity, 0, false, List.of()),
          book,
          history,
          tally);
    }
    return tally;
  }

  /** At what is owed, since a realised loss knows nothing of premiums and discounts. */
  private Exposure exposure(TransitionModel model, Placement.Live live) {
    State state = scheme.state(live.state());
    CostBasis basis = CostBasis.of(live.loan());
    return new Exposure(
        live.loan(),
        state,
        UnseenTrouble.measuredAs(model, state, live.loan()),
        new CostBasis(basis.owed(), basis.owed(), basis.writeDowns()));
  }

  /** From the last record before the default; 0 where the balance is unknown. */
  private double predictedLoss(PastDefault past, Severity severity) {
    if (!(past.exposure() > 0)) {
      return 0;
    }
    LoanMonth at = past.before();
    State state = scheme.state(scheme.withRole(State.Role.DEFAULT));
    LoanBlock block = new LoanBlock(List.of(at), Outlook.FLAT);
    return past.exposure()
        * Collateral.unguaranteedShare(at)
        * severity.of(List.of(new Exposure(at, state, state))).apply(block)[0];
  }

  private static void addDefault(PastDefault past, double predicted, LossTally tally) {
    double exposure = past.exposure();
    if (!past.isResolved() || !(exposure > 0)) {
      tally.add(Total.UNRESOLVED, 1);
      return;
    }
    double loss = past.losses()[BASIS.ordinal()];
    tally.add(Total.RESOLVED, 1);
    tally.add(Total.WITH_LOSS, loss > 0 ? 1 : 0);
    tally.add(Total.EXPOSURE, exposure);
    tally.add(Total.EXPOSURE_SQUARED, exposure * exposure);
    tally.add(Total.PREDICTED, predicted);
    tally.add(Total.REALISED, loss);
    tally.add(Total.REALISED_SQUARED_OVER_EXPOSURE, loss * loss / exposure);
  }

  /**
   * Follows a loan until it ends or is lost to view. False if it has no next move, or has defaulted
   * before, since its loss is then that default's.
   */
  private boolean follow(
      LoanMonth start, @Nullable PastDefault past, double predicted, LossTally tally) {
    LoanHistory loan = start.loan().history();
    StatePath path = new StatePath(loan, scheme);
    if (path.next(start.index()) < 0 || (past != null && past.before().index() < start.index())) {
      return false;
    }
    for (int t = 1, index = start.index(); t <= steps; t++, index++) {
      if (index >= loan.size()
          || loan.month(index) != asOf + (t - 1) * stepMonths
          || path.next(index) < 0) {
        tally.add(Step.CENSORED, t, 1);
        break;
      }
      tally.add(Step.FOLLOWED, t, 1);
      State next = scheme.state(path.next(index));
      if (next.role() == State.Role.DEFAULT) {
        double loss = past == null ? Double.NaN : past.losses()[BASIS.ordinal()];
        tally.add(Step.DEFAULTS, t, 1);
        tally.add(Step.UNRESOLVED, t, Double.isNaN(loss) ? 1 : 0);
        tally.add(Step.REALISED, t, Double.isNaN(loss) ? predicted : loss);
      }
      if (next.absorbs()) {
        break;
      }
    }
    return true;
  }

  private void project(
      ExpectedCashFlows flows, List<Exposure> book, Outlook history, LossTally tally) {
    flows.measure(
        book,
        history,
        (loan, month, principal, interest, defaulted, loss, recoveryMonth) -> {
          int t = Math.max(1, month / stepMonths);
          if (t <= steps && defaulted > 0) {
            double balance = book.get(loan).basis().owed();
            tally.add(Step.EXPECTED_DEFAULTS, t, defaulted / balance);
            tally.add(Step.PREDICTED, t, loss);
            tally.add(Step.PREDICTED_SQUARED, t, loss * balance * loss / defaulted);
            tally.add(Step.PREDICTED_TIMES_BALANCE, t, loss * balance);
          }
        });
  }
}
