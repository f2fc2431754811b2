package io.rollcast.forecasting.scoring;

import io.rollcast.data.loans.GivenLoans;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.engine.Require;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Chain;
import io.rollcast.engine.scoring.LoanAnalysis;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.platform.Limits;
import io.rollcast.platform.web.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Shows how a model behaves for one loan. */
@RestController
@Tag(name = "Scoring")
class AnalysisController {

  record MatrixRequest(
      @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String model,
      @Nullable LoanInput loan,
      @Nullable Integer horizonMonths,
      @Nullable String economy,
      @Nullable Integer macroRevision) {}

  record SensitivityRequest(
      @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String model,
      @Nullable LoanInput loan,
      @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String covariate,
      @Nullable List<Double> values,
      @Nullable String economy,
      @Nullable Integer macroRevision) {}

  private final InputResolver resolver;
  private final Limits limits;

  AnalysisController(InputResolver resolver, Limits limits) {
    this.resolver = resolver;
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
    LoadedInputs inputs =
        resolver.latest(request.model(), request.economy(), request.macroRevision());
    TransitionModel model = inputs.model().model();
    LoanAnalysis analysis = analysis(inputs, request.loan());
    Integer months = request.horizonMonths();
    LoanAnalysis.Matrices found =
        analysis.matrices(
            months == null ? null : limits.steps("horizonMonths", months, model.stepMonths()));
    Chain.Estimate later = found.horizon();
    return new LoanMatrix(
        inputs.model().key().model(),
        inputs.model().key().version(),
        inputs.economy().name(),
        inputs.economy().revision(),
        warnings(inputs, analysis),
        model.scheme().names(),
        found.step().values(),
        found.step().standardErrors(),
        months == null || later == null
            ? null
            : new LoanMatrix.Power(months, later.values(), later.standardErrors()),
        found.absorption(),
        found.lifetime());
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
    LoadedInputs inputs =
        resolver.latest(request.model(), request.economy(), request.macroRevision());
    LoanAnalysis analysis = analysis(inputs, request.loan());
    String name = Require.required("covariate", request.covariate());
    LoanAnalysis.Curves found = analysis.sensitivity(name, request.values());
    return new Sensitivity(
        inputs.model().key().model(),
        inputs.model().key().version(),
        inputs.economy().name(),
        inputs.economy().revision(),
        warnings(inputs, analysis),
        name,
        found.values(),
        found.curves());
  }

  private static LoanAnalysis analysis(LoadedInputs inputs, @Nullable LoanInput loan) {
    return new LoanAnalysis(
        inputs.model().model(),
        loan == null ? null : GivenLoans.entry(loan, inputs.model().model().scheme()),
        inputs.economy().series(),
        inputs.model().measured());
  }

  private static List<Warning> warnings(LoadedInputs inputs, LoanAnalysis analysis) {
    return Stream.concat(inputs.caveats().stream(), analysis.warnings().stream()).toList();
  }
}
