package io.rollcast.engine.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.disclosure.RegulatoryForms.FormLine;
import io.rollcast.engine.disclosure.RegulatoryForms.RegulatoryForm;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The notes and the regulators' forms, on books that can be worked by hand. */
class StatementTest {
  private static final int JUNE = Months.of(2025, 6);
  private static final LoanStanding FIRST = loan(0, record -> record);
  private static final LoanStanding JUNIOR = loan(0, record -> record.number(Field.LIEN, 2));
  private static final LoanStanding LINE =
      loan(0, record -> record.number(Field.LIEN, 2).number(Field.CREDIT_LIMIT, 9000));

  private static LoanStanding loan(int monthsBehind, UnaryOperator<LoanRecord> more) {
    LoanRecord record =
        new LoanRecord()
            .loanId("A")
            .month(JUNE)
            .number(Field.BALANCE, 1000)
            .number(Field.MONTHS_DELINQUENT, monthsBehind);
    return LoanStanding.of(
        new LoanMonth(new LoanFacts(LoanHistory.of(List.of(more.apply(record))), Economy.EMPTY), 0),
        null);
  }

  private static Statement.Exact owing(LoanStanding loan, double cost, double allowance) {
    return new Statement.Exact(loan, "Homes", cost, cost, 0, allowance);
  }

  private static StatedRun run(double cost, double allowance, double liability) {
    StatedPool pool =
        new StatedPool(
            "Homes",
            "warm",
            1,
            Cents.of(cost),
            Cents.of(cost),
            0,
            Cents.of(allowance),
            Cents.of(liability));
    return new StatedRun(
        JUNE, List.of(pool), new StatedRun.Tape(cost, cost, null, List.of()), List.of(), false);
  }

  private static Statement statement(double liability, List<Statement.Exact> loans) {
    return Statement.of(
        run(
            loans.stream().mapToDouble(Statement.Exact::cost).sum(),
            loans.stream().mapToDouble(Statement.Exact::allowance).sum(),
            liability),
        loans,
        new LedgerReading(loans.stream().map(Statement.Exact::facts).toList(), List.of()));
  }

  private static PoolLoss loss(LoanStanding loan, double gross, double recovered) {
    return new PoolLoss("Homes", JUNE, loan, Cents.of(gross), Cents.of(recovered), false);
  }

  private static List<@Nullable Long> filed(RegulatoryForm form, String... codes) {
    return Stream.of(codes)
        .map(
            code ->
                form.lines().stream()
                    .filter(line -> line.code().equals(code))
                    .findFirst()
                    .orElseThrow())
        .map(FormLine::filed)
        .toList();
  }

  @Test
  void theCallReportsClassesAddUpInThousands() {
    // Rounded singly, 1.40 + 2.45 + 3.30 would be filed as 6, under a total of 7.
    List<PoolLoss> losses =
        List.of(loss(LINE, 1400, 0), loss(FIRST, 2450, 600), loss(JUNIOR, 3300, 0));
    RegulatoryForm form =
        new RegulatoryForms(statement(0, List.of(owing(FIRST, 250_500, 4000))), losses, null)
            .callReport();

    assertThat(filed(form, "RIAD5411", "RIADC234", "RIADC235", "RIAD4635"))
        .containsExactly(1L, 3L, 3L, 7L);
    assertThat(filed(form, "RIAD5412", "RIADC217", "RIADC218", "RIAD4605"))
        .containsExactly(0L, 1L, 0L, 1L);
    assertThat(filed(form, "RCONJJ06", "RCONJJ14")).containsExactly(251L, 4L);
    assertThat(filed(form, "RIADB522", "RIAD4230", "RIADMG93"))
        .as("with no December")
        .containsOnlyNulls();
  }

  @Test
  void theProvisionIsFiledAsWhatBalancesTheFiledLines() {
    RegulatoryForms forms =
        new RegulatoryForms(
            statement(900, List.of(owing(FIRST, 500_000, 12_600))),
            List.of(loss(FIRST, 2600, 400)),
            run(1, 10_400, 3100));

    // 12,600 - 10,400 + 2,600 - 400 = 4,400, but as filed 13 - 10 + 3 - 0 = 6.
    assertThat(
            filed(
                forms.callReport(),
                "RIADB522",
                "RIAD4605",
                "RIADC079",
                "RIAD4230",
                "RIAD3123",
                "RIADMG93"))
        .containsExactly(10L, 0L, 3L, 6L, 13L, -2L);
    assertThat(filed(forms.form5300(), "IS0011", "IS0016", "LI0003"))
        .containsExactly(4400L, -2200L, 900L);
  }

  @Test
  void form5300BandsEachLoanOnce() {
    List<Statement.Exact> loans =
        Stream.of(0, 1, 2, 3, 5, 6, 11, 12)
            .map(late -> owing(loan(late, record -> record), 100 + late, 0))
            .toList();
    RegulatoryForm form = new RegulatoryForms(statement(0, loans), List.of(), null).form5300();

    assertThat(
            filed(
                form, "DL0057", "DL0058", "DL0059", "DL0060", "DL0061", "DL0062", "DL0063",
                "DL0069"))
        .containsExactly(101L, 102L, 208L, 217L, 112L, 639L, 6L, 0L);
    assertThat(filed(form, "DL0145")).as("with no flag, those 90 days late").containsExactly(537L);
  }

  @Test
  void bandsGoByCalendarDaysAndNotByMonthsBehind() {
    // At 31 March, loans due on 1 February and 1 January; and at 30 June, one due on 1 June.
    List<Statement.Exact> loans =
        List.of(
            owing(loan(2, record -> record.number(Field.DAYS_PAST_DUE, 58)), 100, 0),
            owing(loan(3, record -> record.number(Field.DAYS_PAST_DUE, 89)), 20, 0),
            owing(loan(1, record -> record.number(Field.DAYS_PAST_DUE, 29)), 3, 0));
    Statement statement = statement(0, loans);

    assertThat(
            filed(
                new RegulatoryForms(statement, List.of(), null).form5300(),
                "DL0057",
                "DL0058",
                "DL0059",
                "DL0062",
                "DL0145"))
        .containsExactly(100L, 20L, 0L, 20L, 0L);
    assertThat(new StatementNotes(statement, null).ageing())
        .extracting(line -> line.current() + " " + line.days30To59() + " " + line.days60To89())
        .containsExactly("3.00 100.00 20.00");
  }

  @Test
  void otherClassesAreInTheTotalsAndOnNoHomesLine() {
    LoanStanding car = loan(4, record -> record.text(Field.LOAN_CLASS, "vehicle"));
    LoanStanding flats = loan(3, record -> record.number(Field.UNITS, 12));
    LoanStanding late = loan(2, record -> record);
    RegulatoryForms forms =
        new RegulatoryForms(
            statement(
                7000,
                List.of(
                    owing(late, 200_000, 1000),
                    owing(LINE, 30_000, 0),
                    owing(car, 15_000, 2000),
                    owing(flats, 900_000, 4000))),
            List.of(loss(car, 9000, 500), loss(FIRST, 2000, 0)),
            null);

    assertThat(
            filed(forms.callReport(), "RCONJJ06", "RCONJJ14", "RIADC234", "RIAD4635", "RIAD3123"))
        .containsExactly(230L, 1L, 2L, 11L, 7L);
    assertThat(
            filed(forms.callReport(), "RCON1797", "RCON5367", "RCONC236", "RCONC229", "RCONB557"))
        .containsExactly(30L, 200L, 200L, 0L, 7L);
    assertThat(filed(forms.form5300(), "CH0017", "DL0062", "DL0145"))
        .containsExactly(2000L, 200_000L, 15_000L);
    assertThat(forms.otherClasses())
        .extracting(line -> line.loanClass() + " " + line.nonAccrual() + " " + line.writeOffs())
        .containsExactly("other-real-estate 900000.00 0.00", "vehicle 15000.00 9000.00");
  }

  @Test
  void aLinePastItsDrawPeriodIsShownApartAndStaysOnItsLine() {
    LoanStanding ended = loan(0, record -> record.number(Field.DRAW_END_MONTH, JUNE));
    Statement statement = statement(0, List.of(owing(ended, 5000, 0), owing(LINE, 2000, 0)));

    assertThat(new StatementNotes(statement, null).vintages().get(0).byVintage())
        .containsEntry("converted", Cents.round(5000))
        .containsEntry("revolving", Cents.round(2000));
    assertThat(filed(new RegulatoryForms(statement, List.of(), null).callReport(), "RCON1797"))
        .containsExactly(7L);
  }

  @Test
  void nonPerformingIsNinetyDaysLateOrOnNonAccrual() {
    StatementNotes notes =
        new StatementNotes(
            statement(
                0,
                List.of(
                    owing(loan(1, record -> record.number(Field.NON_ACCRUAL, 1)), 700, 0),
                    owing(loan(3, record -> record.number(Field.NON_ACCRUAL, 0)), 50, 0),
                    owing(loan(0, record -> record.number(Field.FORECLOSURE, 1)), 9000, 0),
                    owing(loan(2, record -> record), 3, 0))),
            null);

    assertThat(notes.vintages())
        .extracting(line -> line.performance() + " " + line.total())
        .containsExactly("performing 3.00", "non-performing 9750.00");
    assertThat(notes.nonAccrual())
        .extracting(line -> line.amortisedCost() + " " + line.lateAndAccruing())
        .containsExactly("700.00 50.00");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theTablesAddUpWhateverTheOrderOfLoans(long seed) {
    Random random = new Random(seed);
    List<Statement.Exact> loans = new ArrayList<>();
    for (int n = 0; n < 200; n++) {
      LoanStanding facts =
          loan(random.nextInt(14), record -> record.number(Field.LIEN, 1 + random.nextInt(2)));
      loans.add(owing(facts, 90_000 * random.nextDouble(), 500 * random.nextDouble()));
    }
    Statement first = statement(0, loans);
    Collections.shuffle(loans, random);
    Statement again = statement(0, loans);

    assertThat(again.loans()).containsExactlyInAnyOrderElementsOf(first.loans());
    assertThat(again.sum(loan -> true, StatedLoan::allowance)).isEqualTo(again.run().allowance());
    assertThat(new StatementNotes(again, null).ageing().get(0).total())
        .isEqualTo(Cents.money(again.run().pools().get(0).cost()));
    assertThat(new RegulatoryForms(again, List.of(), null).form5300())
        .isEqualTo(new RegulatoryForms(first, List.of(), null).form5300());
  }
}
