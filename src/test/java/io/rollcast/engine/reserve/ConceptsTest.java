package io.rollcast.engine.reserve;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.matrix.MatrixModel;
import io.rollcast.engine.projection.ProjectionSpec;
import io.rollcast.engine.projection.Projector;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.state.SchemeKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The engine gives the figures that docs/concepts.md works by hand. */
class ConceptsTest {
  private static final int NOW = Months.of(2024, 12);
  private static final double BALANCE = 100_000;
  private static final double LGD = 0.25;
  private static final List<String> STATES = List.of("CURRENT", "D30", "DEFAULT");
  private static final double[][] MATRIX = {{0.9, 0.1, 0}, {0.5, 0.3, 0.2}, {0, 0, 1}};
  private static final TransitionModel MODEL =
      new MatrixModel(
          SchemeKind.delinquency(2, false).only(STATES), 1, MATRIX, new long[0], false, List.of());

  private final String page;

  ConceptsTest() throws IOException {
    page = Files.readString(Path.of("docs/concepts.md"));
  }

  @Test
  void theMatrixIsThePages() {
    for (int from = 0; from < MATRIX.length; from++) {
      assertThat(page).contains(row("`" + STATES.get(from) + "`", MATRIX[from]));
    }
  }

  @Test
  void eachMonthsProbabilitiesAreThePages() {
    var steps =
        new Projector(MODEL, ProjectionSpec.ofMonths(4)).project(book(loan("A", 0))).steps();

    for (int month = 1; month <= 4; month++) {
      Map<String, Double> now = steps.get(month).loans();
      double defaults = now.get("DEFAULT") - steps.get(month - 1).loans().get("DEFAULT");
      double good = now.get("CURRENT") + now.getOrDefault("PREPAID", 0.0);
      assertThat(page).contains(row(String.valueOf(month), good, now.get("D30"), defaults));
    }
  }

  @Test
  void theAllowancesAreThePages() {
    ReserveCalculator calculator =
        new ReserveCalculator(
            ReserveSpec.of(
                new ExpectedLoss(MODEL, SeveritySpec.fixed(LGD)), EconomicForecast.unchanged()));
    LoanBook book = book(loan("A", 0), loan("B", 1));

    for (String id : List.of("A", "B")) {
      LoanCashFlows flows = calculator.cashFlows(book, id).orElseThrow();
      double[] defaults =
          flows.months().stream()
              .mapToDouble(month -> month.defaultedBalance() / BALANCE)
              .filter(probability -> probability > 0)
              .toArray();
      double lifetime = Arrays.stream(defaults).sum();
      assertThat(page)
          .contains(joined(" + ", defaults) + " = " + joined("", lifetime))
          .contains(row(id, lifetime, BALANCE, LGD, flows.modelled()));
    }
    assertThat(page).contains(row("Both | | |", calculator.calculate(book).allowance()));
  }

  private static LoanRecord loan(String id, int monthsBehind) {
    return new LoanRecord()
        .loanId(id)
        .month(NOW)
        .number(Field.MONTHS_DELINQUENT, monthsBehind)
        .number(Field.BALANCE, BALANCE)
        .number(Field.INTEREST_RATE, 6)
        .number(Field.INTEREST_ONLY_UNTIL, NOW + 3)
        .number(Field.MATURITY_MONTH, NOW + 3);
  }

  private static LoanBook book(LoanRecord... loans) {
    List<LoanHistory> histories =
        Stream.of(loans).map(each -> LoanHistory.of(List.of(each))).toList();
    return LoanBook.at(YearMonth.of(2024, 12), LoanData.of(histories, Economy.EMPTY));
  }

  private static String row(String label, double... figures) {
    return "| " + label + " | " + joined(" | ", figures) + " |";
  }

  private static String joined(String between, double... figures) {
    DecimalFormat format =
        new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.US));
    return Arrays.stream(figures).mapToObj(format::format).collect(Collectors.joining(between));
  }
}
