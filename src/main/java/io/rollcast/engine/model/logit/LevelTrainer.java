package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.fit.TrainingInputs;
import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.reference.ReferenceCard;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Learns the reference's monthly levels from tapes that are a quarter apart. Each intercept has the
 * prior that it has in {@link CredibilityTrainer}, and is moved, by Fisher scoring, until the moves
 * that the model expects between tapes match those that were seen. The other effects stay the
 * reference's.
 */
public final class LevelTrainer {
  /** These are in log-odds: the change that measures a slope, and the bounds of a step. */
  private static final double NUDGE = 1e-4;

  private static final double LONGEST_STEP = 1;
  private static final double SETTLED = 0.01;

  /**
   * A default that comes early starts as this much rarer than falling further behind, in log-odds.
   */
  private static final double EARLY_DEFAULT = -4;

  private static final int MOST_ITERATIONS = 30;

  /**
   * One move's intercept.
   *
   * @param place among its equation's coefficients
   * @param spread its prior's standard deviation
   */
  private record Level(int from, int to, int place, double spread) {}

  /**
   * The posterior near some shifts of the levels.
   *
   * @param step towards its mode
   * @param logLikelihoods by the state left, of the tables' counts
   */
  private record Local(double[] step, double[][] covariance, double[] logLikelihoods) {}

  private final StateScheme scheme;
  private final ReferenceVersion version;
  private final List<Input> inputs;

  public LevelTrainer(StateScheme scheme, ReferenceVersion version) {
    this.scheme = scheme;
    this.version = version;
    inputs = ReferenceLogit.of(version).inputs();
  }

  public TrainedModel train(TrainingData data, Progress progress) {
    TapeMoves moves = new TapeMoves(scheme, data.months());
    TapeMoves.Seen seen = moves.count(data, inputs, progress.part(0, 0.1));
    long total = IntStream.range(0, moves.rows()).mapToLong(seen::inRow).sum();
    if (total == 0) {
      throw TrainingData.noTransitions();
    }
    List<Warning> warnings =
        CredibilityTrainer.ofUnknowns(
            inputs, index -> seen.missing()[index], total, data.economy());
    List<CredibilityFitter.Result> fits = new Fit(moves, seen).run(data, progress.part(0.1, 1));
    CredibilityReport report =
        new CredibilityAccount(scheme, fits, false)
            .report(" Your tapes are a quarter apart, so only the levels are learnt from them.");
    return new TrainedModel(
            model(fits.stream().map(CredibilityFitter.Result::equation).toList()),
            fits.stream().map(CredibilityFitter.Result::report).toList(),
            null,
            TrainingInputs.regions(seen.coverage(), inputs, data.economy(), warnings),
            warnings)
        .with(report)
        .with(ReferenceCard.card(version, report));
  }

  private LogitModel model(List<Equation> equations) {
    return new LogitModel(scheme, 1, false, false, inputs, equations, List.of());
  }

  /** The search for the levels, on one table of moves. */
  private final class Fit {
    private final TapeMoves moves;
    private final TapeMoves.Seen seen;
    private final int defaulted = scheme.withRole(State.Role.DEFAULT);
    private final List<Equation> start = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();

    Fit(TapeMoves moves, TapeMoves.Seen seen) {
      this.moves = moves;
      this.seen = seen;
      for (int from : scheme.live()) {
        Equation reference = ReferenceLogit.of(version).equation(scheme, from);
        boolean added =
            Arrays.binarySearch(reference.others(), defaulted) < 0 && mayDefaultEarly(from);
        Equation equation = added ? withDefault(reference) : reference;
        start.add(equation);
        for (int k = 0; k < equation.others().length; k++) {
          int to = equation.others()[k];
          levels.add(
              new Level(
                  from,
                  to,
                  equation.layout().offset(k),
                  added && to == defaulted
                      ? LenderSpread.UNKNOWN_MOVE
                      : LenderSpread.ofLevel(behind(from))));
        }
      }
    }

    private int behind(int state) {
      return scheme.state(state).monthsBehind();
    }

    /**
     * Whether a state is on the way of a default that came sooner than missed payments could bring
     * it.
     */
    private boolean mayDefaultEarly(int state) {
      for (int from : scheme.live()) {
        for (int span : new int[] {1, TapeRules.QUARTER}) {
          if (seen.counts()[moves.row(from, span)][defaulted] > 0
              && behind(from) + span < scheme.defaultAtMonths()
              && behind(state) >= behind(from)
              && behind(state) < behind(from) + span) {
            return true;
          }
        }
      }
      return false;
    }

    /** The new move has the effects of falling further behind. */
    private Equation withDefault(Equation reference) {
      int worse = scheme.ofDaysPastDue(30 * (behind(reference.from()) + 1));
      int[] others =
          IntStream.concat(Arrays.stream(reference.others()), IntStream.of(defaulted))
              .sorted()
              .toArray();
      int width = reference.columns().size() + 1;
      double[][] known = reference.covariance().toArrays();
      double[] coefficients = new double[others.length * width];
      double[][] covariance = new double[coefficients.length][coefficients.length];
      for (int p = 0; p < coefficients.length; p++) {
        boolean added = others[p / width] == defaulted;
        int like =
            width * Arrays.binarySearch(reference.others(), added ? worse : others[p / width])
                + p % width;
        coefficients[p] =
            reference.coefficients()[like] + (added && p % width == 0 ? EARLY_DEFAULT : 0);
        covariance[p][p] = known[like][like];
      }
      return new Equation(
          reference.from(),
          reference.reference(),
          others,
          new LogitLayout(Arrays.stream(others).map(to -> width).toArray()),
          reference.columns(),
          coefficients,
          Symmetric.of(covariance),
          reference.ranges());
    }

    List<CredibilityFitter.Result> run(TrainingData data, Progress progress) {
      double[] shifts = new double[levels.size()];
      double[] last = new double[shifts.length];
      double damping = 1;
      for (int iteration = 1; ; iteration++) {
        Progress part =
            progress.part(1 - Math.pow(0.75, iteration - 1), 1 - Math.pow(0.75, iteration));
        Local local =
            local(
                shifts,
                ExpectedMoves.of(
                    moves,
                    seen,
                    nudged(shifts),
                    data,
                    part.named("Fitting the levels, iteration " + iteration)));
        double longest = Arrays.stream(local.step).map(Math::abs).max().orElse(0);
        // A step that turns back has overshot.
        damping =
            Kernels.dot(local.step, last, last.length) < 0
                ? damping / 2
                : Math.min(1, 1.5 * damping);
        shifts = Kernels.moved(shifts, local.step, damping * Math.min(1, LONGEST_STEP / longest));
        last = local.step;
        if (longest < SETTLED || iteration == MOST_ITERATIONS) {
          List<CredibilityFitter.Result> fits = new ArrayList<>();
          for (Equation equation : shifted(shifts)) {
            fits.add(result(equation, shifts, local, longest < SETTLED, iteration));
          }
          return fits;
        }
      }
    }

    private List<Equation> shifted(double[] shifts) {
      List<Equation> equations = new ArrayList<>();
      for (Equation equation : start) {
        double[] coefficients = equation.coefficients().clone();
        for (int k : levelsOf(equation)) {
          coefficients[levels.get(k).place] += shifts[k];
        }
        equations.add(equation.with(coefficients));
      }
      return equations;
    }

    private int[] levelsOf(Equation equation) {
      return IntStream.range(0, levels.size())
          .filter(k -> levels.get(k).from == equation.from())
          .toArray();
    }

    /** The model at some shifts, and then with each level in turn a little higher. */
    private List<LogitModel> nudged(double[] shifts) {
      List<LogitModel> models = new ArrayList<>(List.of(model(shifted(shifts))));
      for (int k = 0; k < shifts.length; k++) {
        double[] higher = shifts.clone();
        higher[k] += NUDGE;
        models.add(model(shifted(higher)));
      }
      return models;
    }

    /** Each row of the table is multinomial. */
    private Local local(double[] shifts, ExpectedMoves expected) {
      int n = shifts.length;
      double[] score = new double[n];
      double[][] information = new double[n][n];
      double[] logLikelihoods = new double[scheme.size()];
      for (int k = 0; k < n; k++) {
        information[k][k] = Math.pow(levels.get(k).spread, -2);
        score[k] = -information[k][k] * shifts[k];
      }
      double[][][] sampled = expected.sampled();
      for (int row = 0; row < moves.rows(); row++) {
        for (int to = 0; to < scheme.size(); to++) {
          if (sampled[0][row][to] > 0) {
            double mean = expected.all()[row][to];
            double count = (double) seen.counts()[row][to];
            double[] slopes = new double[n];
            for (int k = 0; k < n; k++) {
              slopes[k] = Math.log(sampled[k + 1][row][to] / sampled[0][row][to]) / NUDGE;
            }
            Kernels.addScaled(score, count - mean, slopes, n);
            for (int k = 0; k < n; k++) {
              Kernels.addScaled(information[k], mean * slopes[k], slopes, n);
            }
            logLikelihoods[row % scheme.size()] +=
                count * Math.log(mean / (double) seen.inRow(row));
          }
        }
      }
      try {
        Information factored = new Information(information);
        return new Local(factored.solve(score), factored.inverse(), logLikelihoods);
      } catch (Information.Singular e) {
        throw new IllegalStateException("A proper prior gives every level an estimate", e);
      }
    }

    private CredibilityFitter.Result result(
        Equation fitted, double[] shifts, Local local, boolean converged, int iterations) {
      int from = fitted.from();
      double[][] covariance = fitted.covariance().toArrays();
      List<CredibilityFitter.Learnt> learnt = new ArrayList<>();
      for (int k : levelsOf(fitted)) {
        Level level = levels.get(k);
        for (int other : levelsOf(fitted)) {
          covariance[level.place][levels.get(other).place] = local.covariance[k][other];
        }
        double share = Math.max(0, 1 - local.covariance[k][k] / (level.spread * level.spread));
        learnt.add(
            new CredibilityFitter.Learnt(
                from, level.to, CredibilityFitter.Part.LEVEL, share, shifts[k]));
      }
      Equation equation =
          new Equation(
              from,
              fitted.reference(),
              fitted.others(),
              fitted.layout(),
              fitted.columns(),
              fitted.coefficients(),
              Symmetric.of(covariance),
              fitted.ranges());
      long[] counts = seen.counts()[moves.row(from, 1)].clone();
      Kernels.add(counts, seen.counts()[moves.row(from, TapeRules.QUARTER)]);
      String name = scheme.state(from).name();
      EquationReport.Quality quality =
          new EquationReport.Quality(
              local.logLikelihoods[from],
              learnt.stream().mapToDouble(CredibilityFitter.Learnt::share).sum(),
              converged,
              iterations,
              null);
      return new CredibilityFitter.Result(
          equation,
          EquationReport.of(scheme, name, counts, name, quality, equation.report(scheme)),
          learnt,
          Departure.NONE);
    }
  }
}
