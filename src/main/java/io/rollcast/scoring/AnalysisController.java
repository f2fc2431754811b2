package io.rollcast.scoring;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockBalances;
import io.rollcast.engine.projection.block.BlockRun;
import io.rollcast.engine.projection.block.Chain;
import io.rollcast.engine.projection.block.LoanOutcome;
import io.rollcast.loans.GivenLoan;
import io.rollcast.loans.LoanInput;
import io.rollcast.macro.Economies;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelRegistry;
import io.rollcast.platform.Limits;
import io.rollcast.web.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Shows how a model behaves for one loan. */
@RestController
@Tag(name = "Scoring")
class AnalysisController {
  private static final String MODEL = "A name (its champion), name@alias or name/version";
  private static final String LOAN =
      "By default a typical loan: the training mean of each number, and the commonest of everything"
          + " else";
  private static final int DEFAULT_POINTS = 25;
  private static final int MAX_POINTS = 200;

  record MatrixRequest(
      @Schema(description = MODEL, requiredMode = Schema.RequiredMode.REQUIRED)
          @Nullable String model,
      @Schema(description = LOAN) @Nullable LoanInput loan,
      @Schema(description = "Also gives the matrix over this many months")
          @Nullable Integer horizonMonths,
      @Nullable String economy,
      @Nullable Integer macroRevision) {}

  record SensitivityRequest(
      @Schema(description = MODEL, requiredMode = Schema.RequiredMode.REQUIRED)
          @Nullable String model,
      @Schema(description = LOAN) @Nullable LoanInput loan,
      @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String covariate,
      @Schema(description = "Numbers to evaluate at; by default 25 across the training range")
          @Nullable List<Double> values,
      @Nullable String economy,
      @Nullable Integer macroRevision) {}

  /** A model, and the loan that it is asked about. */
  private record Subject(
      LoadedModel version,
      Economies.Edition economy,
      @Nullable GivenLoan given,
      Set<String> warnings) {
    TransitionModel model() {
      return version.model();
    }

    LoanBlock block() {
      return new LoanBlock(
          List.of(given == null ? LoanMonth.UNKNOWN_LOAN : given.position()), Outlook.FLAT);
    }

    /** The chain, with whatever its rows should warn of. */
    Chain chain(@Nullable Uncertainty uncertainty, LoanBlock block) {
      if (given != null) {
        InputCautions.opening(model().inputs(), block, (row, warning) -> warnings.add(warning));
      }
      for (int state : model().scheme().live()) {
        Optional.ofNullable(model().caveat(state)).ifPresent(warnings::add);
        model().extrapolations(state, block, (row, warning) -> warnings.add(warning));
      }
      return new Chain(model(), uncertainty, block);
    }
  }

  private final ModelRegistry registry;
  private final Economies economies;
  private final Limits limits;

  AnalysisController(ModelRegistry registry, Economies economies, Limits limits) {
    this.registry = registry;
    this.economies = economies;
    this.limits = limits;
  }

  @PostMapping("/matrix")
  @Operation(summary = "One loan's transition matrix, its power, and where and when the loan ends")
  @Example(
      name = "One loan",
      body =
          """
          {"model": "demo", "horizonMonths": 6,
           "loan": {"month": "2019-12", "state": "CURRENT", "creditScore": 680, "dti": 40, "originalBalance": 250000, "originalLtv": 90,
                    "interestRate": 4.75, "termMonths": 360, "loanAge": 24, "propertyState": "OH", "modified": false, "everDelinquent": false}}\
          """)
  @Example(
      name = "A typical loan",
      body =
          """
          {"model": "demo"}\
          """)
  LoanMatrix getMatrix(@RequestBody MatrixRequest request) {
    Subject subject =
        subject(request.model(), request.loan(), request.economy(), request.macroRevision());
    TransitionModel model = subject.model();
    Chain chain = subject.chain(model.uncertainty(), subject.block());
    Chain.Estimate step = chain.after(1);
    LoanMatrix.Power power = null;
    if (request.horizonMonths() != null) {
      Chain.Estimate later =
          chain.after(limits.steps("horizonMonths", request.horizonMonths(), model.stepMonths()));
      power = new LoanMatrix.Power(request.horizonMonths(), later.values(), later.standardErrors());
    }
    if (model.hiddenClasses() != null) {
      subject
          .warnings()
          .add(
              "The matrix's power and absorption hold the loan's class weights still, so they show"
                  + " no burnout. Scores, projections and lifetime do.");
    }
    LoanMatrix.Lifetime lifetime = lifetime(subject);
    List<LoanMatrix.Absorption> absorption =
        LoanMatrix.absorption(chain, model, subject.warnings());
    return new LoanMatrix(
        subject.version().key().model(),
        subject.version().key().version(),
        subject.economy().name(),
        subject.economy().revision(),
        List.copyOf(subject.warnings()),
        model.scheme().names(),
        step.values(),
        step.standardErrors(),
        power,
        absorption,
        lifetime);
  }

  @PostMapping("/sensitivity")
  @Operation(summary = "Each move's probability against one covariate")
  @Example(
      name = "Credit score",
      body =
          """
          {"model": "demo", "covariate": "creditScore"}\
          """)
  @Example(
      name = "Current LTV, at chosen values",
      body =
          """
          {"model": "demo", "covariate": "currentLtv", "values": [60, 80, 100, 120],
           "loan": {"month": "2019-12", "state": "CURRENT", "creditScore": 640}}\
          """)
  Sensitivity getSensitivity(@RequestBody SensitivityRequest request) {
    Subject subject =
        subject(request.model(), request.loan(), request.economy(), request.macroRevision());
    TransitionModel model = subject.model();
    String name = Require.required("covariate", request.covariate());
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
    double[] values = grid(model, input, request.values());
    Uncertainty uncertainty = model.uncertainty();
    List<Chain.Estimate> matrices =
        Arrays.stream(values)
            .mapToObj(
                value -> {
                  LoanBlock block = subject.block();
                  block.fix(input, new double[] {value});
                  return subject.chain(uncertainty, block).after(1);
                })
            .toList();
    return new Sensitivity(
        subject.version().key().model(),
        subject.version().key().version(),
        subject.economy().name(),
        subject.economy().revision(),
        List.copyOf(subject.warnings()),
        name,
        Arrays.stream(values).mapToObj(input::written).toList(),
        Sensitivity.curves(model.scheme(), matrices));
  }

  private Subject subject(
      @Nullable String model,
      @Nullable LoanInput loan,
      @Nullable String economyName,
      @Nullable Integer macroRevision) {
    LoadedModel version = registry.resolve(model);
    Economies.Edition economy =
        economies.load(economies.pin(economyName, version.economy(), macroRevision));
    Set<String> warnings = new LinkedHashSet<>(version.caveats(false));
    if (loan == null && version.model().cannotAnswer(LoanMonth.UNKNOWN_LOAN) != null) {
      throw new Refusal(
          "missing-field", "loan is required, because this model knows no typical loan.");
    }
    GivenLoan given = loan == null ? null : GivenLoan.of(loan, version.model(), economy.series());
    warnings.addAll(given == null ? List.of() : given.warnings());
    return new Subject(version, economy, given, warnings);
  }

  private static LoanMatrix.@Nullable Lifetime lifetime(Subject subject) {
    GivenLoan loan = subject.given();
    TransitionModel model = subject.model();
    if (loan == null
        || model.scheme().state(loan.state()).absorbs()
        || !BlockBalances.isKnown(loan.position())) {
      return null;
    }
    LiveLoan holding = new LiveLoan(loan.position(), loan.state());
    LoanOutcome outcome =
        BlockRun.of(
                model,
                Assumptions.FLAT,
                BlockBalances.stepsToEnd(model, holding),
                List.of(holding),
                List.of(new Grouping.Key()))
            .loans()
            .get(0);
    return new LoanMatrix.Lifetime(
        LoanMatrix.absorbing(model.scheme(), outcome.probabilities()), outcome.monthsOnBook());
  }

  private static double[] grid(TransitionModel model, Input input, @Nullable List<Double> given) {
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
}
