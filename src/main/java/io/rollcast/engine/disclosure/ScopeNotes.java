package io.rollcast.engine.disclosure;

import io.rollcast.engine.reserve.pool.OutOfScope;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What left an allowance's scope or came into it, and the write-offs that it did not bear. Not
 * public API.
 *
 * @param before the opening run's; null if there is none
 */
public record ScopeNotes(Statement now, @Nullable Statement before) {
  /** A share that is worked out from two balances wavers by less than this part of itself. */
  public static final double SHARE_ROUNDING = 1e-3;

  /** Loans that left the allowance since the opening run, or came into it, for one reason. */
  public record TransferLine(
      String direction,
      String reason,
      long loans,
      BigDecimal amortisedCost,
      BigDecimal allowance,
      BigDecimal writeOffs) {}

  /** Write-offs and recoveries that are outside the allowance for one reason. */
  public record OutsideLossLine(
      String reason,
      BigDecimal writeOffs,
      BigDecimal recoveries,
      BigDecimal yearToDateWriteOffs,
      BigDecimal yearToDateRecoveries) {}

  /**
   * One loan that is on both tapes.
   *
   * @param inside as it stood in the run that measured it
   * @param part of that, which moved
   */
  private record Move(boolean out, OutOfScope why, StatedLoan inside, double part) {}

  /** {@code inPeriod} are those that the allowance bore. */
  public List<TransferLine> transfers(List<PoolLoss> inPeriod) {
    Map<String, Long> written = writtenOff(inPeriod);
    List<Move> moves = moves();
    List<TransferLine> lines = new ArrayList<>();
    for (boolean out : new boolean[] {true, false}) {
      moves.stream()
          .filter(move -> move.out == out)
          .collect(Collectors.groupingBy(Move::why, TreeMap::new, Collectors.toList()))
          .forEach(
              (why, its) ->
                  lines.add(
                      new TransferLine(
                          out ? "out" : "in",
                          why.reason(),
                          its.size(),
                          sum(its, move -> Math.round(move.part * move.inside.cost())),
                          sum(its, move -> Math.round(move.part * move.inside.allowance())),
                          sum(
                              its,
                              move ->
                                  move.part < 1
                                      ? 0
                                      : written.getOrDefault(move.inside.facts().loanId(), 0L)))));
    }
    return lines;
  }

  /**
   * As they stood in the opening run: the loans whose allowance was released, and none of it used.
   */
  public List<StatedLoan> foreclosedWithNoWriteOff(List<PoolLoss> inPeriod) {
    Map<String, Long> written = writtenOff(inPeriod);
    return moves().stream()
        .filter(move -> move.out && move.why.cause() == OutOfScope.Cause.FORECLOSED)
        .map(Move::inside)
        .filter(
            loan -> loan.allowance() > 0 && written.getOrDefault(loan.facts().loanId(), 0L) == 0)
        .toList();
  }

  /** Each of {@code outside} has its reason for a pool. The period is that after {@code since}. */
  public List<OutsideLossLine> lossesOutside(List<PoolLoss> outside, int since) {
    int december = now.run().lastDecember();
    List<OutsideLossLine> lines = new ArrayList<>();
    outside.stream()
        .collect(Collectors.groupingBy(PoolLoss::pool, TreeMap::new, Collectors.toList()))
        .forEach(
            (reason, its) ->
                lines.add(
                    new OutsideLossLine(
                        reason,
                        Cents.money(PoolLoss.gross(its, loss -> loss.month() > since)),
                        Cents.money(PoolLoss.recovered(its, loss -> loss.month() > since)),
                        Cents.money(PoolLoss.gross(its, loss -> loss.month() > december)),
                        Cents.money(PoolLoss.recovered(its, loss -> loss.month() > december)))));
    return lines;
  }

  private List<Move> moves() {
    if (before == null) {
      return List.of();
    }
    Map<String, StatedLoan> opening = new HashMap<>();
    before.rows().forEach(loan -> opening.put(loan.facts().loanId(), loan));
    List<Move> moves = new ArrayList<>();
    for (StatedLoan loan : now.rows()) {
      StatedLoan then = opening.get(loan.facts().loanId());
      if (then == null) {
        continue;
      }
      OutOfScope why = loan.facts().outside();
      OutOfScope whyThen = then.facts().outside();
      double kept = loan.facts().share() / then.facts().share();
      if (then.measured() && !loan.measured() && why != null) {
        moves.add(new Move(true, why, then, 1));
      } else if (loan.measured() && !then.measured() && whyThen != null) {
        moves.add(new Move(false, whyThen, loan, 1));
      } else if (then.measured() && loan.measured() && Math.abs(kept - 1) > SHARE_ROUNDING) {
        moves.add(
            kept < 1
                ? new Move(true, OutOfScope.SHARE_SOLD, then, 1 - kept)
                : new Move(false, OutOfScope.SHARE_SOLD, loan, 1 - 1 / kept));
      }
    }
    return moves;
  }

  private static Map<String, Long> writtenOff(List<PoolLoss> losses) {
    return losses.stream()
        .collect(Collectors.toMap(loss -> loss.loan().loanId(), PoolLoss::gross, Long::sum));
  }

  private static BigDecimal sum(List<Move> moves, ToLongFunction<Move> cents) {
    return Cents.money(moves.stream().mapToLong(cents).sum());
  }
}
