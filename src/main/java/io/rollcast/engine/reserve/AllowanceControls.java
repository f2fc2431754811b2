package io.rollcast.engine.reserve;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.control.Controls.Failure;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.warning.ResultMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges an allowance against what is known apart from its method. Not public API. */
public final class AllowanceControls {

  /** An allowance that was booked for a month such as 2024-09. */
  public record Booked(String month, double allowance) {}

  /** The general ledger's net charge-offs, in the last so many months. */
  public record ChargedOff(double net, int months) {}

  /** The standard normal's 95th percentile. */
  private static final double ONE_IN_TWENTY = 1.645;

  /** Above what any vintage of Fannie Mae's loans lost in its life. */
  private static final double WORST_LOSS_RATE = 0.05;

  /** A smaller class may be a few loans that are unlike anybody's. */
  private static final int FEWEST_FOR_PEERS = 100;

  private static final int PEERS_MONTHS = 60;

  /**
   * The known peers are prime books in calm years, so a lender may well hold this many times more.
   */
  private static final double ABOVE_PEERS = 5;

  private final ReserveResult result;
  private final Controls controls;

  /** At least a dollar, so that it can divide. */
  private final double allowance;

  private AllowanceControls(ReserveResult result, Controls controls) {
    this.result = result;
    this.controls = controls;
    allowance = Math.max(1, result.allowance());
  }

  /** {@code last} is the latest that was booked for an earlier month, if any was. */
  public static void judge(
      ReserveResult result,
      Economy economy,
      @Nullable Booked last,
      @Nullable ChargedOff ledger,
      Controls controls) {
    AllowanceControls each = new AllowanceControls(result, controls);
    each.change(last);
    each.chargeOffs(ledger);
    each.pastDue();
    each.ceiling();
    each.peers();
    each.stress();
    each.shocks(economy);
    each.tables();
  }

  private void change(@Nullable Booked last) {
    if (last == null) {
      controls.skip(Check.CHANGE, "No earlier month is booked.");
      return;
    }
    double before = Math.max(1, last.allowance);
    double smaller = Math.min(before, allowance);
    controls.judge(
        Check.CHANGE,
        Math.abs(allowance - before) / smaller,
        // On a small book a few troubled loans hold most of the allowance, and they come and go.
        Math.sqrt(2 * result.sums.squaredAllowances) / smaller,
        "It was " + Words.money(last.allowance) + " at " + last.month + ".",
        () ->
            Failure.of(
                ResultMessage.ALLOWANCE_MOVED.say(
                    Words.money(last.allowance),
                    last.month,
                    Words.money(result.allowance()),
                    Words.percent(allowance / before - 1, 0))));
  }

  /** The ledger's are judged where they alone come to more than the tapes' pace does. */
  private void chargeOffs(@Nullable ChargedOff ledger) {
    RecentLosses losses = result.sums.recentLosses;
    // Their class is not known, so a year of them must be covered. A shorter time is not scaled up.
    double yearly = ledger == null ? 0 : ledger.net / Math.max(1, ledger.months / 12.0);
    if (ledger != null
        && (!losses.areReported()
            || (yearly > losses.toCome() && ledger.net > losses.total() + 1))) {
      String lost = Words.money(ledger.net);
      String months = Words.count(ledger.months, "month");
      controls.judge(
          Check.CHARGE_OFFS,
          Math.max(0, yearly) / allowance,
          controls.threshold(Check.CHARGE_OFFS)
              + ONE_IN_TWENTY * losses.standardError() / allowance,
          "The ledger's net charge-offs were " + lost + " in the last " + months + ".",
          () ->
              Failure.of(
                  ResultMessage.BELOW_LEDGERS_CHARGE_OFFS.say(
                      lost, months, Words.money(result.allowance()))));
      return;
    }
    if (!losses.areReported()) {
      controls.skip(Check.CHARGE_OFFS, "The last two years' records give no charge-offs.");
      return;
    }
    String months = Words.count(losses.months(), "month");
    controls.judge(
        Check.CHARGE_OFFS,
        losses.toCome() / allowance,
        controls.threshold(Check.CHARGE_OFFS) + ONE_IN_TWENTY * losses.standardError() / allowance,
        "Net charge-offs were " + Words.money(losses.total()) + " in the last " + months + ".",
        () ->
            Failure.of(
                ResultMessage.BELOW_CHARGE_OFFS.say(
                    Words.money(losses.total()),
                    months,
                    Words.money(losses.toCome()),
                    Words.money(result.allowance()))));
  }

  private void pastDue() {
    List<ReserveLine> late = result.ageing().stream().skip(LoanMonth.NINETY_DAYS).toList();
    long loans = late.stream().mapToLong(ReserveLine::loans).sum();
    double balance = late.stream().mapToDouble(ReserveLine::balance).sum();
    controls.judge(
        Check.PAST_DUE_COVER,
        balance / allowance,
        // A few such loans may all be well secured.
        controls.threshold(Check.PAST_DUE_COVER)
            * (1 + ONE_IN_TWENTY / Math.sqrt(Math.max(1.0, (double) loans))),
        Words.money(balance) + " is 90 days or more past due.",
        () ->
            Failure.of(
                ResultMessage.THIN_ON_PAST_DUE.say(
                    Words.percent(result.allowance() / balance, 1),
                    Slot.balance(balance),
                    Slot.loans(loans))));
  }

  /** A loss rate that the lender gave is its own evidence, so its pools are left aside. */
  private void ceiling() {
    double byRate =
        result.pools().stream()
            .filter(pool -> pool.warm() != null)
            .mapToDouble(PoolReserve::modelled)
            .sum();
    double rest = result.allowance() - byRate;
    double explained =
        result.ageing().stream().skip(1).mapToDouble(ReserveLine::balance).sum()
            + 10 * result.sums.recentLosses.yearly()
            + WORST_LOSS_RATE * result.total().balance();
    controls.judge(
        Check.CEILING,
        Math.max(0, rest) / explained,
        0,
        "Past-due loans, charge-offs and the balance could explain " + Words.money(explained) + ".",
        () ->
            Failure.of(
                ResultMessage.ABOVE_THE_EVIDENCE.say(Words.money(rest), Words.money(explained))));
  }

  private void peers() {
    record Gap(ClassCoverage of, DoubleSummaryStatistics held) {
      /** Half of what is non-performing may be reserved for, whatever peers hold. */
      double times() {
        return Math.max(
            held.getMin() / Math.max(1e-6, of.coverage()),
            (of.coverage() - of.nonPerforming() / 2)
                / (ABOVE_PEERS * Math.max(1e-6, held.getMax())));
      }

      String range() {
        return Words.percent(held.getMin(), 3)
            + (held.getMax() > held.getMin() ? "% to " + Words.percent(held.getMax(), 3) : "")
            + "%";
      }
    }
    Gap widest =
        result.classes().stream()
            .filter(each -> each.loans() >= FEWEST_FOR_PEERS && result.plan.spec().staging == null)
            .map(
                each ->
                    new Gap(
                        each,
                        each.peersAllowances().stream()
                            .filter(
                                peer ->
                                    Math.abs(PeerFigure.month(peer.asOf()) - result.plan.asOf())
                                        <= PEERS_MONTHS)
                            .mapToDouble(PeerFigure::rate)
                            .summaryStatistics()))
            .filter(gap -> gap.held.getCount() > 0)
            .max(Comparator.comparingDouble(Gap::times))
            .orElse(null);
    if (widest == null) {
      controls.skip(
          Check.PEERS, "No class of 100 loans has a peer's CECL allowance from within five years.");
      return;
    }
    String name = widest.of.loanClass() + " loans";
    String coverage = Words.percent(widest.of.coverage(), 3);
    controls.judge(
        Check.PEERS,
        widest.times(),
        0,
        "The coverage of " + name + " is " + coverage + "%, and peers hold " + widest.range() + ".",
        () ->
            Failure.of(
                ResultMessage.UNLIKE_PEERS.say(
                    name,
                    Slot.loans(widest.of.loans()),
                    Slot.balance(widest.of.balance()),
                    coverage,
                    widest.range())));
  }

  private void stress() {
    ReservePass.Plan plan = result.plan;
    List<Warning> reversals = result.raised(ReserveResult.Topic.REVERSALS);
    if (plan.forecast().paths().size() < 2
        && plan.check() == null
        && plan.spec().scorecard == null
        && !plan.spec().sensitivity) {
      controls.skip(Check.STRESS, "The run tries no worse economy.");
    } else {
      controls.judge(
          Check.STRESS,
          reversals.size(),
          0,
          "The allowance was compared across the economies that the run tries.",
          () -> Failure.of(reversals.get(0)));
    }
  }

  private void shocks(Economy economy) {
    EconomicForecast forecast = result.plan.spec().forecast();
    record Spent(EconomicForecast.Weighted in, Scenario.Elapsed part) {}
    if (forecast.scenarios.stream().allMatch(each -> each.scenario().paths().isEmpty())) {
      controls.skip(Check.SCENARIO_SHOCK, "The run has no dated scenario.");
      return;
    }
    List<Spent> spent =
        forecast.scenarios.stream()
            .filter(each -> !forecast.shifted && each.weight() > 0)
            .flatMap(
                each ->
                    each.scenario().elapsed(result.plan.asOf(), economy).stream()
                        .map(part -> new Spent(each, part)))
            .sorted(Comparator.comparingDouble(each -> -each.part.share()))
            .toList();
    controls.judge(
        Check.SCENARIO_SHOCK,
        spent.isEmpty() ? 0 : spent.get(0).part.share(),
        0,
        "Their falls in house prices and rises in unemployment were compared with what has"
            + " happened.",
        () ->
            Failure.of(
                ResultMessage.SHOCK_SPENT.say(
                    Refusal.quote(spent.get(0).in.name()),
                    Months.format(spent.get(0).in.scenario().start()),
                    Words.percent(spent.get(0).part.share(), 0),
                    spent.get(0).part.series())));
  }

  private void tables() {
    double derived = result.derivedBalance();
    controls.judge(
        Check.TABLES,
        Math.rint(100 * Math.abs(derived)) / 100,
        0,
        "The tape's " + Words.money(result.reportedBalance()) + " is all accounted for.",
        () -> Failure.of(StatementMessage.TABLES_DO_NOT_TIE.say(Slot.balance(derived))));
  }
}
