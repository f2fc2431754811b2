package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.InputRange;
import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.covariate.design.Term;
import io.rollcast.engine.covariate.design.TrainingRows;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.optimise.MixtureAscent;
import io.rollcast.engine.math.optimise.PenalisedLikelihood;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.model.fit.DefaultCovariates;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.fit.TermColumns;
import io.rollcast.engine.model.fit.TermWarnings;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.fit.TrainingInputs;
import io.rollcast.engine.model.hazard.AgeCounts;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.HazardRows;
import io.rollcast.engine.model.hazard.HazardSettings;
import io.rollcast.engine.model.hazard.Predictor;
import io.rollcast.engine.model.hazard.Steps;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The transitions that a hazard model is trained on, read once, checked and laid out.
 *
 * @param causes the states that loans left to
 * @param outcomes transitions by next state
 * @param layout for one class
 */
record HazardData(
    HazardSettings specification,
    List<Input> inputs,
    List<String> terms,
    @Nullable DefaultCovariates defaults,
    List<InputRange> ranges,
    Map<String, RegionalCoverage.Counts> regions,
    int[] causes,
    long[] outcomes,
    AgeCounts counts,
    HazardRows rows,
    HazardLayout layout) {
  private static final String LOAN_AGE = Field.LOAN_AGE.key();

  /** Loan age, and then each covariate that the terms name. */
  static List<Covariate> covariates(List<String> terms, Map<String, Covariate.Type> attributes) {
    return Stream.concat(
            Stream.of(Catalogue.require(LOAN_AGE)),
            Term.parse(terms, attributes).stream()
                .flatMap(Term::covariates)
                .distinct()
                .filter(name -> !name.equals(LOAN_AGE))
                .map(name -> Catalogue.require(name, attributes)))
        .toList();
  }

  static HazardData read(
      HazardSettings specification, TrainingData data, Progress progress, List<Warning> warnings) {
    Regression regression = specification.regression();
    StateScheme scheme = specification.scheme();
    boolean constant = specification.baseline() == Baseline.Shape.CONSTANT;
    List<String> names =
        Objects.requireNonNullElse(
            regression.terms(),
            DefaultCovariates.candidates(scheme).stream()
                .filter(name -> constant || !name.equals(LOAN_AGE))
                .toList());
    List<Input> wanted =
        covariates(names, data.attributes()).stream()
            .map(
                covariate ->
                    TrainingInputs.untrained(covariate, regression.volatility(), data, progress))
            .toList();

    TrainingRows read = TrainingInputs.gather(scheme, false, data, wanted, progress);
    DefaultCovariates defaults = null;
    if (regression.terms() == null) {
      defaults = DefaultCovariates.choose(names, read, data.economy());
      warnings.addAll(defaults.warnings());
      names = defaults.chosen();
      read =
          read.select(
              covariates(names, data.attributes()).stream()
                  .mapToInt(covariate -> Input.indexOf(wanted, covariate.name()))
                  .toArray());
    }
    List<Term> terms =
        besideBaseline(Term.parse(names, data.attributes()), specification.baseline(), warnings);
    List<Input> inputs = read.inputs();
    StateRows rows = usable(specification, read, terms, data.economy(), warnings);

    long[] outcomes = rows.outcomes();
    int[] causes = causes(scheme, outcomes);
    int[] outcomeOfState =
        IntStream.range(0, scheme.size())
            .map(to -> Math.max(-1, Arrays.binarySearch(causes, to)) + 1)
            .toArray();
    long commonest = Arrays.stream(causes).mapToLong(to -> outcomes[to]).max().orElseThrow();
    IntPredicate modelled = k -> outcomes[causes[k]] >= Math.min(commonest, regression.minEvents());
    IntStream.range(0, causes.length)
        .filter(modelled.negate())
        .forEach(
            k ->
                warnings.add(
                    FitMessage.RARE_EXIT.say(
                        scheme.state(causes[k]).name(),
                        Words.count(outcomes[causes[k]], "time"),
                        regression.minEvents())));
    AgeCounts counts =
        AgeCounts.of(rows, new AgeScale(data.stepMonths()), outcomeOfState, causes.length);
    Baseline baseline = Baseline.of(specification, counts, modelled);

    String label = scheme.state(scheme.live()[0]).name();
    List<DesignColumn> own =
        new TermColumns(label, inputs, rows, warning -> warnings.add(warning.about(label)))
            .of(terms);
    List<DesignColumn> columns = Stream.concat(baseline.columns().stream(), own.stream()).toList();
    HazardLayout layout =
        new HazardLayout(
            baseline.steps().stream().mapToInt(Steps::count).toArray(),
            IntStream.range(0, causes.length)
                .map(k -> modelled.test(k) ? columns.size() : 0)
                .toArray(),
            1);
    TermColumns.checkSize(label, layout.withClasses(specification.classes().count()).parameters());
    requireMemory(
        read.size() * (inputs.size() + 1) + rows.size() * (columns.size() + 1), data.memoryBytes());
    warnings.addAll(TermWarnings.shadowed(inputs));
    HazardData laidOut =
        new HazardData(
            specification,
            inputs,
            names,
            defaults,
            InputRange.of(DesignColumn.inputsOf(own), inputs, rows),
            TrainingInputs.regions(read.coverage(), inputs, data.economy(), warnings),
            causes,
            outcomes,
            counts,
            HazardRows.of(rows, columns, outcomeOfState, baseline),
            layout);

    read.release();
    return laidOut;
  }

  /** A free baseline leaves a term in age alone nothing to explain. */
  private static List<Term> besideBaseline(
      List<Term> terms, Baseline.Shape shape, List<Warning> warnings) {
    boolean free = shape == Baseline.Shape.STEP || shape == Baseline.Shape.POLYNOMIAL;
    List<Term> kept =
        terms.stream()
            .filter(term -> !(free && term.covariates().allMatch(LOAN_AGE::equals)))
            .toList();
    if (kept.size() < terms.size()) {
      warnings.add(FitMessage.AGE_TERMS_LEFT_OUT.say());
    }
    return kept;
  }

  /**
   * The rows that have an age where one is needed, with their other unknown values dropped or
   * filled.
   */
  private static StateRows usable(
      HazardSettings specification,
      TrainingRows read,
      List<Term> terms,
      Economy economy,
      List<Warning> warnings) {
    List<Input> inputs = read.inputs();
    StateRows rows = read.from(specification.scheme().live()[0]);
    boolean needsAge = specification.baseline() != Baseline.Shape.CONSTANT;
    Moments ages = read.moments(Predictor.AGE);
    if (needsAge
        && (read.missing(Predictor.AGE) > 0
            || !AgeScale.isUsable(ages.min())
            || !AgeScale.isUsable(ages.max()))) {
      rows = rows.where((chunk, row) -> AgeScale.isUsable(chunk.raw()[Predictor.AGE][row]));
      if (rows.size() == 0) {
        throw AgeScale.noAges();
      }
      warnings.add(AgeScale.leftOut(read.size() - rows.size()));
    }
    boolean drop = specification.regression().dropMissing();
    int[] used =
        terms.stream()
            .flatMap(Term::covariates)
            .distinct()
            .mapToInt(name -> Input.indexOf(inputs, name))
            .filter(input -> input != Predictor.AGE || !needsAge)
            .toArray();
    for (int input : used) {
      TrainingInputs.checkKnown(
          inputs.get(input), read.missing(input), read.size(), economy, true, drop, warnings);
    }
    rows = drop ? rows.complete(used) : rows;
    if (rows.size() == 0) {
      throw new Refusal(
          "no-transitions",
          "Every transition was dropped for an unknown covariate. Impute, or use fewer"
              + " covariates.");
    }
    return rows.imputedOnRead(inputs);
  }

  private static int[] causes(StateScheme scheme, long[] outcomes) {
    int live = scheme.live()[0];
    int[] causes =
        IntStream.range(0, scheme.size()).filter(to -> to != live && outcomes[to] > 0).toArray();
    if (causes.length == 0 || outcomes[live] == 0) {
      throw new Refusal(
          "no-events",
          (causes.length == 0
                  ? "No loan ends in these transitions"
                  : "Every one of these transitions is an exit")
              + ", so no hazard can be estimated. Widen the period, or check that the import read"
              + " the exits and the months before them.");
    }
    return causes;
  }

  private static void requireMemory(long numbers, long memoryBytes) {
    if (numbers > memoryBytes / Double.BYTES) {
      throw new Refusal(
          "too-large-for-memory",
          String.format(
              Locale.ROOT,
              "The transitions and their terms need %,d MB, and training may take %,d MB. Raise the"
                  + " heap with -Xmx, use a sample or fewer terms, or train on Spark.",
              (numbers * Double.BYTES) >> 20,
              memoryBytes >> 20));
    }
  }

  String causeName(int cause) {
    return specification.scheme().state(causes[cause]).name();
  }

  HazardLikelihood likelihood(int classes, int freeColumns) {
    return new HazardLikelihood(
        rows,
        specification.link(),
        layout.withClasses(classes),
        freeColumns,
        specification.regression().ridge());
  }

  int columns() {
    return rows.predictor().columns().size();
  }

  /**
   * The cause that a level or a slope belongs to, and the slope's column or -1; null for a class's
   * parameter.
   */
  private int @Nullable [] place(int parameter) {
    for (int k = 0; k < causes.length; k++) {
      if (parameter >= layout.levelsAt(k) && parameter < layout.levelsAt(k + 1)) {
        return new int[] {k, -1};
      }
      if (parameter >= layout.slopesAt(k) && parameter < layout.slopesAt(k + 1)) {
        return new int[] {k, parameter - layout.slopesAt(k)};
      }
    }
    return null;
  }

  /** See {@link NewtonSolver#climb}. */
  double reach(int parameter) {
    int[] place = place(parameter);
    return place == null || place[1] < 0 ? 0 : rows.reach()[place[1]];
  }

  /** A parameter as a message names it. */
  String describe(int parameter) {
    int[] place = place(parameter);
    return place == null
        ? "a class's share or location"
        : (place[1] < 0 ? "the baseline" : rows.predictor().columns().get(place[1]).name())
            + " for "
            + causeName(place[0]);
  }

  /** The refusal for a parameter, by its index in the layout, that has no estimate. */
  Refusal noEstimate(int parameter, boolean collinear) {
    String remedy = " Leave the term out, or use a ridge penalty.";
    return collinear
        ? new Refusal(
            "collinear-terms",
            describe(parameter)
                + " is collinear with the baseline and the terms before it, so it has no unique"
                + " estimate."
                + remedy)
        : new Refusal(
            "separation",
            describe(parameter)
                + " separates the outcomes: it predicts some perfectly, so it has no finite"
                + " estimate."
                + remedy);
  }

  /**
   * The covariance of the estimates at a peak. Short of one it may be only that with the classes
   * taken as known.
   */
  double[][] covariance(PenalisedLikelihood.Local at) {
    try {
      return new Information(at.information()).inverse();
    } catch (Information.Singular e) {
      Information known = MixtureAscent.factorised(at, 1);
      if (known == null) {
        throw noEstimate(e.parameter, false);
      }
      return known.inverse();
    }
  }
}
