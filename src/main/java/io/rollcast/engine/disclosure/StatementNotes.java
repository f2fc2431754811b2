package io.rollcast.engine.disclosure;

import io.rollcast.engine.Months;
import io.rollcast.engine.reserve.method.CollateralDependent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tables that ASC 326-20-50 asks for. Not public API.
 *
 * @param before the opening run's; null if there is none
 */
public record StatementNotes(Statement now, @Nullable Statement before) {
  /** Years of origination shown singly (ASC 326-20-50-6). */
  private static final int VINTAGES = 5;

  /** opening - writeOffs + recoveries + purchased + provision = closing. */
  public record AllowanceMovement(
      String pool,
      @Nullable BigDecimal opening,
      BigDecimal writeOffs,
      BigDecimal recoveries,
      @Nullable BigDecimal provision,
      BigDecimal closing,
      BigDecimal purchased) {}

  /** One row of a table by vintage. */
  public record VintageLine(
      String pool,
      @Nullable String performance,
      Map<String, BigDecimal> byVintage,
      BigDecimal total) {}

  /** A pool's amortised cost, by how late its loans are. */
  public record AgeingLine(
      String pool,
      BigDecimal current,
      BigDecimal days30To59,
      BigDecimal days60To89,
      BigDecimal days90OrMore,
      BigDecimal unknown,
      BigDecimal total) {}

  /** A pool's loans on which no interest is booked, at amortised cost. */
  public record NonAccrualLine(
      String pool,
      @Nullable BigDecimal opening,
      long loans,
      BigDecimal amortisedCost,
      BigDecimal withNoAllowance,
      BigDecimal allowance,
      BigDecimal lateAndAccruing) {}

  /** A collateral pool's loans of one lien. */
  public record CollateralLine(
      String pool,
      String lien,
      long loans,
      BigDecimal amortisedCost,
      BigDecimal collateralValue,
      BigDecimal seniorBalance,
      BigDecimal allowance) {}

  /** A pool's accrued interest, by whether its amortised cost includes it (ASC 326-20-50-3B). */
  public record AccruedInterestLine(String pool, BigDecimal inCost, BigDecimal excluded) {}

  /** reportedBalance + derivedBalance - leftOff + costLessBalance = amortisedCost. */
  public record LedgerTieOut(
      @Nullable BigDecimal ledgerBalance,
      @Nullable BigDecimal difference,
      BigDecimal reportedBalance,
      BigDecimal derivedBalance,
      BigDecimal costLessBalance,
      BigDecimal amortisedCost,
      List<LeftOffLine> leftOff) {}

  /** A part of the tape that the tables do not hold. */
  public record LeftOffLine(String reason, long loans, BigDecimal balance) {}

  /** With a row of their own for the ledger's further losses, unless there is only one pool. */
  public List<AllowanceMovement> rollForward(
      List<PoolLoss> inPeriod, int since, UnplacedLosses more) {
    List<AllowanceMovement> lines = new ArrayList<>(rollForward(inPeriod, since));
    if (!more.equals(UnplacedLosses.NONE)) {
      AllowanceMovement line =
          lines.size() == 1 ? lines.remove(0) : movement("(ledger less tapes)", 0, 0, 0, 0, 0);
      lines.add(
          movement(
              line.pool(),
              cents(line.opening()),
              cents(line.writeOffs()) + more.gross(),
              cents(line.recoveries()) + more.recovered(),
              cents(line.purchased()),
              cents(line.closing())));
    }
    return lines;
  }

  private static long cents(@Nullable BigDecimal amount) {
    return amount == null ? 0 : amount.movePointRight(2).longValueExact();
  }

  /** A pool that only one of the runs has opens or closes at 0. */
  public List<AllowanceMovement> rollForward(List<PoolLoss> inPeriod, int since) {
    Map<String, Long> purchased = now.run().purchasedByPool(since);
    Map<String, Long> closing = allowances(now);
    Map<String, Long> opening = before == null ? Map.of() : allowances(before);
    Set<String> pools = new LinkedHashSet<>(closing.keySet());
    pools.addAll(opening.keySet());
    inPeriod.forEach(loss -> pools.add(loss.pool()));
    pools.addAll(purchased.keySet());
    return pools.stream()
        .map(
            pool ->
                movement(
                    pool,
                    opening.getOrDefault(pool, 0L),
                    PoolLoss.gross(inPeriod, loss -> loss.pool().equals(pool)),
                    PoolLoss.recovered(inPeriod, loss -> loss.pool().equals(pool)),
                    purchased.getOrDefault(pool, 0L),
                    closing.getOrDefault(pool, 0L)))
        .toList();
  }

  public AllowanceMovement unfunded() {
    return movement(
        "Unfunded commitments",
        before == null ? 0 : before.run().liability(),
        0,
        0,
        0,
        now.run().liability());
  }

  public List<VintageLine> vintages() {
    List<VintageLine> lines = new ArrayList<>();
    now.byPool()
        .forEach(
            (pool, part) -> {
              Map<Boolean, List<StatedLoan>> troubled =
                  part.loans().stream()
                      .collect(Collectors.partitioningBy(loan -> loan.facts().nonPerforming()));
              for (boolean bad : new boolean[] {false, true}) {
                lines.add(
                    byVintage(
                        pool,
                        bad ? "non-performing" : "performing",
                        troubled.getOrDefault(bad, List.of()),
                        StatedLoan::facts,
                        StatedLoan::cost));
              }
            });
    return lines;
  }

  public List<VintageLine> writeOffsByVintage(List<PoolLoss> inYear) {
    return Stream.concat(
            now.run().pools().stream().map(StatedPool::name), inYear.stream().map(PoolLoss::pool))
        .distinct()
        .map(
            pool ->
                byVintage(
                    pool,
                    null,
                    inYear.stream().filter(loss -> loss.pool().equals(pool)).toList(),
                    PoolLoss::loan,
                    PoolLoss::gross))
        .toList();
  }

  public List<AgeingLine> ageing() {
    List<AgeingLine> lines = new ArrayList<>();
    now.byPool()
        .forEach(
            (pool, part) ->
                lines.add(
                    new AgeingLine(
                        pool,
                        part.cost(loan -> loan.facts().isLate(0, 30)),
                        part.cost(loan -> loan.facts().isLate(30, 60)),
                        part.cost(loan -> loan.facts().isLate(60, 90)),
                        part.cost(loan -> loan.facts().ninetyDaysLate()),
                        part.cost(loan -> loan.facts().daysLate() < 0),
                        part.cost(loan -> true))));
    return lines;
  }

  public List<NonAccrualLine> nonAccrual() {
    Set<String> pools = new LinkedHashSet<>(now.byPool().keySet());
    if (before != null) {
      pools.addAll(before.byPool().keySet());
    }
    List<NonAccrualLine> lines = new ArrayList<>();
    for (String pool : pools) {
      Predicate<StatedLoan> idle = loan -> loan.nonAccrual() && loan.pool().equals(pool);
      lines.add(
          new NonAccrualLine(
              pool,
              before == null ? null : before.cost(idle),
              now.sum(idle, loan -> 1),
              now.cost(idle),
              now.cost(idle.and(loan -> loan.allowance() <= 0)),
              Cents.money(now.sum(idle, StatedLoan::allowance)),
              now.cost(
                  loan ->
                      !loan.nonAccrual()
                          && loan.facts().ninetyDaysLate()
                          && loan.pool().equals(pool))));
    }
    return lines;
  }

  public List<CollateralLine> collateralDependent() {
    List<CollateralLine> lines = new ArrayList<>();
    for (StatedPool pool : now.run().pools()) {
      for (boolean junior : new boolean[] {false, true}) {
        Predicate<StatedLoan> these =
            loan -> loan.pool().equals(pool.name()) && loan.facts().juniorLien() == junior;
        long loans = pool.method().equals(CollateralDependent.KEY) ? now.sum(these, loan -> 1) : 0;
        if (loans > 0) {
          lines.add(
              new CollateralLine(
                  pool.name(),
                  junior ? "junior" : "first",
                  loans,
                  now.cost(these),
                  Cents.money(now.sum(these, loan -> known(loan.facts().collateralValue()))),
                  Cents.money(now.sum(these, loan -> known(loan.facts().seniorBalance()))),
                  Cents.money(now.sum(these, StatedLoan::allowance))));
        }
      }
    }
    return lines;
  }

  /** Empty if no loan reports any. */
  public List<AccruedInterestLine> accruedInterest() {
    List<AccruedInterestLine> lines = new ArrayList<>();
    if (now.loans().stream().anyMatch(loan -> !Double.isNaN(loan.facts().accruedInterest()))) {
      now.byPool()
          .forEach(
              (pool, part) -> {
                long all = part.sum(loan -> true, loan -> known(loan.facts().accruedInterest()));
                long inCost = part.sum(loan -> true, StatedLoan::interestInCost);
                lines.add(
                    new AccruedInterestLine(pool, Cents.money(inCost), Cents.money(all - inCost)));
              });
    }
    return lines;
  }

  public LedgerTieOut tieOut() {
    StatedRun.Tape tape = now.run().tape();
    Double ledger = tape.ledger();
    long reported = Cents.of(tape.reported());
    long balance = now.sum(loan -> true, StatedLoan::balance);
    long cost = now.sum(loan -> true, StatedLoan::cost);
    long[] off = tape.leftOff().stream().mapToLong(line -> Cents.of(line.balance())).toArray();
    long derived = balance + Arrays.stream(off).sum() - reported;
    // Shares of loans are rounded on both sides, which is no derived balance.
    if (off.length > 0 && Math.abs(derived) <= off.length + 1) {
      off[0] -= derived;
      derived = 0;
    }
    List<LeftOffLine> lines = new ArrayList<>();
    for (StatedRun.LeftOff line : tape.leftOff()) {
      lines.add(new LeftOffLine(line.reason(), line.loans(), Cents.money(off[lines.size()])));
    }
    return new LedgerTieOut(
        ledger == null ? null : Cents.round(ledger),
        ledger == null ? null : Cents.money(Cents.of(tape.compared()) - Cents.of(ledger)),
        Cents.money(reported),
        Cents.money(derived),
        Cents.money(cost - balance),
        Cents.money(cost),
        lines);
  }

  private AllowanceMovement movement(
      String pool, long opening, long writeOffs, long recoveries, long purchased, long closing) {
    return new AllowanceMovement(
        pool,
        before == null ? null : Cents.money(opening),
        Cents.money(writeOffs),
        Cents.money(recoveries),
        before == null ? null : Cents.money(closing - opening + writeOffs - recoveries - purchased),
        Cents.money(closing),
        Cents.money(purchased));
  }

  private <T> VintageLine byVintage(
      String pool,
      @Nullable String performance,
      List<T> items,
      Function<T, LoanStanding> loan,
      ToLongFunction<T> cents) {
    int year = Months.year(now.run().month());
    Map<String, BigDecimal> columns = new LinkedHashMap<>();
    Stream.concat(
            IntStream.range(0, VINTAGES).mapToObj(back -> Integer.toString(year - back)),
            Stream.of("prior", "revolving", "converted", "unknown"))
        .forEach(column -> columns.put(column, Cents.money(0)));
    items.forEach(
        item ->
            columns.merge(
                column(loan.apply(item), year),
                Cents.money(cents.applyAsLong(item)),
                BigDecimal::add));
    return new VintageLine(
        pool, performance, columns, Cents.money(items.stream().mapToLong(cents).sum()));
  }

  /** Lines of credit are shown apart, and so are those now term loans (ASC 326-20-50-6A). */
  private static String column(LoanStanding loan, int year) {
    if (loan.converted()) {
      return "converted";
    }
    Integer vintage = loan.vintage();
    if (loan.revolving() || vintage == null) {
      return loan.revolving() ? "revolving" : "unknown";
    }
    return vintage > year - VINTAGES ? Integer.toString(Math.min(year, vintage)) : "prior";
  }

  private static Map<String, Long> allowances(Statement statement) {
    Map<String, Long> byPool = new LinkedHashMap<>();
    statement.run().pools().forEach(pool -> byPool.put(pool.name(), pool.allowance()));
    return byPool;
  }

  private static long known(double amount) {
    return Double.isFinite(amount) ? Cents.of(amount) : 0;
  }
}
