package io.rollcast.modelling.monitoring;

import io.rollcast.Api;
import io.rollcast.engine.state.State;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** A simulated book that sends a tape a month. Weaker scores fall behind more often. */
public final class ServicedBook {
  private static final YearMonth FIRST = YearMonth.of(2021, 12);

  private static final class Loan {
    int id;
    int score;
    int behind;
  }

  private final Api api;
  private final Random random;
  private final List<Loan> loans = new ArrayList<>();
  private final int size;
  private int ids;
  private int months = -1;

  public final String name = Api.fresh("serviced");

  /** By "from to": the moves of the latest month. */
  final Map<String, Long> moves = new HashMap<>();

  public ServicedBook(Api api, int size, long seed) {
    this.api = api;
    this.size = size;
    random = new Random(seed);
  }

  static String month(int number) {
    return FIRST.plusMonths(number).toString();
  }

  /**
   * The tapes of the next months, from month 0, with the chance of falling behind times a factor.
   */
  public String next(int count, double risk) {
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,creditScore,originalLtv,exit\n");
    for (int i = 0; i < count; i++) {
      months++;
      moves.clear();
      loans.removeIf(loan -> move(loan, risk, tape));
      while (loans.size() < size) {
        Loan loan = new Loan();
        loan.id = ids++;
        loan.score = 620 + random.nextInt(180);
        loans.add(loan);
        write(loan, "", tape);
      }
    }
    return tape.toString();
  }

  public void send(int count, double risk) {
    send(next(count, risk), "");
  }

  void send(String tape, String query) {
    api.result(api.upload("/datasets/" + name + "/imports?wait=60&simulated=true" + query, tape));
  }

  /** True if the loan ends. */
  private boolean move(Loan loan, double risk, StringBuilder tape) {
    String from = State.behind(loan.behind).name();
    double draw = random.nextDouble();
    double worsens = loan.behind == 0 ? risk * 0.012 * Math.exp((710 - loan.score) / 60.0) : 0.3;
    String exit = draw > 0.99 ? "prepaid" : "";
    if (draw < worsens) {
      exit = ++loan.behind == 7 ? "default" : "";
    } else if (draw > 0.6) {
      loan.behind = 0;
    }
    String to = exit.isEmpty() ? State.behind(loan.behind).name() : exit.toUpperCase(Locale.ROOT);
    moves.merge(from + " " + to, 1L, Long::sum);
    write(loan, exit, tape);
    return !exit.isEmpty();
  }

  private void write(Loan loan, String exit, StringBuilder tape) {
    int balance = exit.isEmpty() ? 100_000 + 37 * loan.id - 150 * (months - loan.behind) : 0;
    tape.append(
        "L%d,%s,%d,%d,6,2050-01,%d,80,%s\n"
            .formatted(loan.id, month(months), loan.behind, balance, loan.score, exit));
  }
}
