package io.rollcast.engine.scoring;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockBalances;
import io.rollcast.engine.projection.block.BlockRun;
import io.rollcast.engine.projection.block.Chain;
import io.rollcast.engine.projection.block.LoanOutcome;
import io.rollcast.engine.projection.block.Traps;
import io.rollcast.engine.projection.block.UnseenTrouble;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a model behaves for one loan: its matrix, where and when it ends, and how its moves answer to
 * a covariate. Standard errors are by the delta method. Warnings gather as the questions are asked.
 */
public final class LoanAnalysis {
  private static final int DEFAULT_POINTS = 25;
  private static final int MAX_POINTS = 200;

  /** Where and when loans in one live state end. */
  public record Absorption(
      String from,
      Map<String, Double> probabilities,
      @Nullable Map<String, Double> standardErrors,
      double expectedMonths,
      @Nullable Double expectedMonthsStandardError) {}

  /** Where and when the loan itself ends. */
  public record Lifetime(Map<String, Double> probabilities, double expectedMonths) {}

  /** One move's probability at each of a covariate's values. */
  public record Curve(
      String from, String to, double[] probabilities, double @Nullable [] standardErrors) {}

  /** The curves of the moves that can happen. Values are numbers, flags or a category's levels. */
  public record Curves(List<Object> values, List<Curve> curves) {}

  /**
   * One step's matrix, and what follows from it.
   *
   * @param horizon null where none was asked for
   * @param lifetime null if the loan has ended, or its term or rate is unknown
   */
  public record Matrices(
      Chain.Estimate step,
      Chain.@Nullable Estimate horizon,
      List<Absorption> absorption,
      @Nullable Lifetime lifetime) {}

  private final TransitionModel model;
  private final StateScheme scheme;
  private final Placement.@Nullable InState loan;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  /**
   * Refuses a loan that the model cannot answer for.
   *
   * @param entry null for a typical loan: the training mean of each number, and the commonest of
   *     everything else
   */
  public LoanAnalysis(TransitionModel model, @Nullable BookEntry entry, Economy economy) {
    this(model, entry, economy, SimilarLoans.HOMES);
  }

  /** The same, for a model of these classes. */
  public LoanAnalysis(
      TransitionModel model, @Nullable BookEntry entry, Economy economy, SimilarLoans measured) {
    if (entry == null && model.cannotAnswer(LoanMonth.UNKNOWN_LOAN) != null) {
      throw new Refusal(
          "missing-field", "loan is required, because this model knows no typical loan.");
    }
    this.model = model;
    scheme = model.scheme();
    loan = entry == null ? null : entry.place(model, economy).requireWithin(measured);
    warnings.addAll(loan == null ? List.of() : loan.warnings());
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** The matrix P, and with a horizon of n steps, P to the power n. */
  public Matrices matrices(@Nullable Integer horizonSteps) {
    Chain chain = chain(model.uncertainty(), block());
    if (model.hiddenClasses() != null) {
      warnings.add(UnrankedMessage.CLASSES_HELD_STILL.say());
    }
    return new Matrices(
        chain.after(1),
        horizonSteps == null ? null : chain.after(horizonSteps),
        absorption(chain),
        lifetime());
  }

  /**
   * Each move's probability against one covariate, with all else held at the loan's values.
   *
   * @param given in the covariate's own units; null for even steps across its training range
   */
  public Curves sensitivity(String name, @Nullable List<Double> given) {
    int index = Input.indexOf(model.inputs(), name);
    if (index < 0) {
      throw new Refusal(
          "unknown-covariate",
          "The model does not read "
              + Refusal.quote(name)
              + ". It reads "
              + model.inputs().stream().map(Input::name).toList()
              + ".");
    }
    Input input = model.inputs().get(index);
    double[] values = grid(input, given);
    Uncertainty uncertainty = model.uncertainty();
    List<Chain.Estimate> matrices = new ArrayList<>();
    for (double value : values) {
      LoanBlock block = block();
      block.fix(input, new double[] {value});
      matrices.add(chain(uncertainty, block).after(1));
    }
    return new Curves(Arrays.stream(values).mapToObj(input::written).toList(), curves(matrices));
  }

  private LoanBlock block() {
    return new LoanBlock(
        List.of(loan == null ? LoanMonth.UNKNOWN_LOAN : loan.loan()), Outlook.FLAT);
  }

  /** The chain, with whatever its rows should warn of. */
  private Chain chain(@Nullable Uncertainty uncertainty, LoanBlock block) {
    if (loan != null) {
      InputCautions.opening(model.inputs(), block, (row, warning) -> warnings.add(warning));
    }
    for (int state : scheme.live()) {
      Optional.ofNullable(model.warning(state)).ifPresent(warnings::add);
      model.extrapolations(state, block, (row, warning) -> warnings.add(warning));
      if (loan != null && UnseenTrouble.hasUnseenArrears(model, scheme.state(state), loan.loan())) {
        warnings.add(InputCautions.UNSEEN_ARREARS);
      }
    }
    return new Chain(model, uncertainty, block);
  }

  /**
   * An absorbing chain's ends: with Q the moves among live states and R those out of them, the
   * probabilities are (I - Q)^-1 R and the expected steps (I - Q)^-1 1. A state from which some
   * loans never end has no expected time, and gets a warning instead.
   */
  private List<Absorption> absorption(Chain chain) {
    Chain.Estimate ends = chain.absorption();
    int[] live = chain.ending();
    Traps traps = chain.traps();
    traps.classes().forEach(states -> warnings.add(trapped(states)));
    if (ends == null && live.length > 0) {
      warnings.add(UnrankedMessage.ABSORPTION_TOO_SLOW.say());
    }
    List<Absorption> rows = new ArrayList<>();
    for (int i = 0; ends != null && i < live.length; i++) {
      if (!traps.mustEnd(live[i])) {
        warnings.add(partly(scheme.state(live[i]).name(), absorbing(ends.values()[i])));
        continue;
      }
      double[] errors = ends.standardErrors() == null ? null : ends.standardErrors()[i];
      rows.add(
          new Absorption(
              scheme.state(live[i]).name(),
              absorbing(ends.values()[i]),
              errors == null ? null : absorbing(errors),
              ends.values()[i][scheme.size()] * model.stepMonths(),
              errors == null ? null : errors[scheme.size()] * model.stepMonths()));
    }
    return rows;
  }

  private static Warning trapped(List<String> states) {
    return UnrankedMessage.TRAPPED.say(
        String.join(" or ", states),
        states.size() == 1 ? "stay there" : "move only among those states");
  }

  private static Warning partly(String from, Map<String, Double> ends) {
    double never = 1 - ends.values().stream().mapToDouble(share -> share).sum();
    return UnrankedMessage.MAY_NEVER_END.say(
        from,
        ends.entrySet().stream()
            .map(end -> end.getKey() + " is " + Words.number(end.getValue()))
            .collect(Collectors.joining(", in ")),
        Words.number(Math.max(0, never)));
  }

  private Map<String, Double> absorbing(double[] byState) {
    Map<String, Double> values = scheme.byName(state -> byState[state]);
    Arrays.stream(scheme.live()).forEach(state -> values.remove(scheme.state(state).name()));
    return values;
  }

  /** A projection to the loan's maturity, in which its covariates move. */
  private @Nullable Lifetime lifetime() {
    if (!(loan instanceof Placement.Live placed) || !BlockBalances.isKnown(placed.loan())) {
      return null;
    }
    LiveLoan live = placed.asLive();
    int steps = BlockBalances.stepsToEnd(model, live);
    LoanOutcome outcome =
        BlockRun.of(model, Assumptions.FLAT, steps, List.of(live), List.of(new Grouping.Key()))
            .loans()
            .get(0);
    return new Lifetime(absorbing(outcome.probabilities()), outcome.monthsOnBook());
  }

  private double[] grid(Input input, @Nullable List<Double> given) {
    if (input.type() != Covariate.Type.NUMBER) {
      if (given != null) {
        throw new Refusal(
            "inapplicable-field",
            "values does not apply to a flag or category, which is shown at each of its own. Leave"
                + " it out.");
      }
      return IntStream.range(0, input.type() == Covariate.Type.FLAG ? 2 : input.levels().size())
          .asDoubleStream()
          .toArray();
    }
    if (given != null) {
      Require.between("The number of values", given.size(), 1, MAX_POINTS);
      double largest = Collections.max(given);
      if (!input.attribute()
          && Field.ALL.stream()
              .anyMatch(
                  field -> field.key().equals(input.name()) && field.looksLikeFraction(largest))) {
        throw new Refusal(
            "wrong-unit", "The values look like fractions. Give " + input.name() + " in percent.");
      }
      return given.stream()
          .mapToDouble(value -> Require.between("A value", value, -1e13, 1e13))
          .toArray();
    }
    double[] range = model.trainingRange(input);
    if (range == null) {
      throw new Refusal(
          "missing-field",
          "values is required, because the model has no training range for " + input.name() + ".");
    }
    return IntStream.range(0, DEFAULT_POINTS)
        .mapToDouble(i -> range[0] + (range[1] - range[0]) * i / (DEFAULT_POINTS - 1))
        .toArray();
  }

  /** One curve for each move that can happen, from the matrix at each value. */
  private List<Curve> curves(List<Chain.Estimate> matrices) {
    List<Curve> curves = new ArrayList<>();
    for (int from : scheme.live()) {
      for (int state = 0; state < scheme.size(); state++) {
        int to = state;
        double[] probabilities =
            matrices.stream().mapToDouble(matrix -> matrix.values()[from][to]).toArray();
        if (Arrays.stream(probabilities).anyMatch(p -> p > 0)) {
          curves.add(
              new Curve(
                  scheme.state(from).name(),
                  scheme.state(to).name(),
                  probabilities,
                  matrices.get(0).standardErrors() == null
                      ? null
                      : matrices.stream()
                          .mapToDouble(
                              matrix -> Objects.requireNonNull(matrix.standardErrors())[from][to])
                          .toArray()));
        }
      }
    }
    return curves;
  }
}
