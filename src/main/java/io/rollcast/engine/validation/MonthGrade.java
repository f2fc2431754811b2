package io.rollcast.engine.validation;

import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.Event;
import io.rollcast.engine.validation.tally.MonthTally;
import io.rollcast.engine.validation.tally.Stability;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Rate;
import io.rollcast.engine.validation.verdict.Thresholds;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a model expected of one month's moves, against what happened. Not public API.
 *
 * @param rates of each {@link Watched} kind of move
 * @param auc of falling behind, among loans that were not; null unless some did and some did not
 * @param aucError its standard error; null where it is not to be judged
 * @param psi of the chance of a turn for the worse, against training; null without that
 * @param drift what has moved from training, and is not meant to move with time or the economy
 */
public record MonthGrade(
    long loans,
    List<CountedMove> moves,
    Map<Watched, Rate> rates,
    @Nullable Double auc,
    @Nullable Double aucError,
    @Nullable Double psi,
    List<Drift> drift) {

  /** A number of loans, and the sum of their probabilities. */
  public record CountedMove(String from, String to, double expected, long actual) {}

  /** A stability index, and the chance of one so high among so few loans. */
  public record Drift(String name, double psi, double pValue) {}

  /** The kinds of move that a month is judged by. */
  public enum Watched {
    FELL_BEHIND("falling behind", Event.WORSEN),
    ROLLED_ON("rolling further behind", Event.WORSEN),
    CAUGHT_UP("catching up", Event.IMPROVE),
    PAID_OFF("paying off", Event.PREPAY);

    final String words;
    final Event event;

    Watched(String words, Event event) {
      this.words = words;
      this.event = event;
    }

    private boolean startsIn(State from) {
      return switch (this) {
        case FELL_BEHIND -> from.fromDays() == 0;
        case ROLLED_ON, CAUGHT_UP -> from.fromDays() > 0;
        case PAID_OFF -> true;
      };
    }
  }

  static MonthGrade of(TransitionModel model, MonthTally.Month month) {
    StateScheme scheme = model.scheme();
    List<CountedMove> moves = new ArrayList<>();
    for (int from : scheme.live()) {
      for (int to = 0; to < scheme.size(); to++) {
        if (month.actual[from][to] > 0 || month.expected[from][to] > 0) {
          moves.add(
              new CountedMove(
                  scheme.state(from).name(),
                  scheme.state(to).name(),
                  month.expected[from][to],
                  month.actual[from][to]));
        }
      }
    }
    Map<Watched, Rate> rates = new EnumMap<>(Watched.class);
    for (Watched kind : Watched.values()) {
      rates.put(kind, rate(scheme, month, kind));
    }
    long loans = moves.stream().mapToLong(CountedMove::actual).sum();
    List<Stability> all = month.beside == null ? List.of() : month.beside.drift();
    Set<String> excused = Stability.excused(all, model.inputs(), Thresholds.DEFAULT);
    return new MonthGrade(
        loans,
        moves,
        rates,
        Judge.finite(month.ranking.auc()),
        // A model that reads nothing of a loan makes no claim to rank.
        model.inputs().isEmpty() ? null : Judge.finite(month.ranking.aucError()),
        all.isEmpty() ? null : all.get(0).psi(),
        all.stream()
            .filter(each -> !excused.contains(each.name()))
            .map(each -> drift(each, loans))
            .toList());
  }

  /**
   * The index is the symmetric Kullback-Leibler divergence, so n times it is about chi-square when
   * n loans are drawn from the training shares.
   */
  private static Drift drift(Stability stability, long loans) {
    ChiSquare test = ChiSquare.of(stability.psi() * (double) loans, stability.bins().size() - 1);
    return new Drift(stability.name(), stability.psi(), test == null ? 1 : test.pValue());
  }

  private static Rate rate(StateScheme scheme, MonthTally.Month month, Watched kind) {
    long loans = 0;
    long events = 0;
    double expected = 0;
    for (int from : scheme.live()) {
      for (int to = 0; to < scheme.size() && kind.startsIn(scheme.state(from)); to++) {
        loans += month.actual[from][to];
        if (kind.event.covers(scheme.state(from), scheme.state(to))) {
          events += month.actual[from][to];
          expected += month.expected[from][to];
        }
      }
    }
    return Rate.of(loans, events, expected);
  }

  /** Over several months together. */
  static Rate pooled(List<MonthGrade> months, Watched kind) {
    List<Rate> each = months.stream().map(month -> month.rate(kind)).toList();
    return Rate.of(
        each.stream().mapToLong(Rate::observations).sum(),
        each.stream().mapToLong(Rate::events).sum(),
        each.stream().mapToDouble(Rate::expected).sum());
  }

  public Rate rate(Watched kind) {
    return Objects.requireNonNull(rates.get(kind));
  }
}
