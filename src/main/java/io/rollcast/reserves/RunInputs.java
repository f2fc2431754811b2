package io.rollcast.reserves;

import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.reserve.Measure;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.Severity;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.macro.StoredScenario;
import io.rollcast.models.LoadedModel;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A pinned request, with everything that it names loaded.
 *
 * @param fit null where the severity was given
 */
record RunInputs(
    ReserveRequest request,
    LoadedModel version,
    Portfolio portfolio,
    Economy economy,
    List<StoredScenario> scenarios,
    @Nullable SeverityFit fit) {
  private static final int MAX_SEGMENTS = 200;

  /** Real severities reach 1.5 or so on small loans. Above this, a percentage was meant. */
  private static final double MAX_SEVERITY = 2.5;

  RunInputs with(@Nullable SeverityFit severity) {
    return new RunInputs(request, version, portfolio, economy, scenarios, severity);
  }

  Grouping grouping() {
    return new Grouping(
        Objects.requireNonNullElse(request.groupBy(), List.of()), portfolio.attributes());
  }

  Adjustments adjustments() {
    return new Adjustments(request, portfolio.attributes());
  }

  /** Hands each loan on the book to one of two consumers; see {@link Portfolio#forEach}. */
  void forEach(Progress progress, Consumer<Exposure> reserved, BiConsumer<String, LoanMonth> left) {
    portfolio.forEach(version.model(), economy, request.measuredBy(), progress, reserved, left);
  }

  Forecast forecast() {
    return Forecast.of(request, scenarios, request, economy);
  }

  int lagMonths() {
    Integer given = request.severityChoice().lagMonths();
    return given != null
        ? (int) Require.between("severity.lagMonths", given, 0, 240)
        : fit == null ? 0 : fit.model().lagMonths();
  }

  /**
   * This run's method and severity, with any model.
   *
   * @param attributes those of the loans to be measured
   */
  Measure measure(TransitionModel model, Map<String, Covariate.Type> attributes) {
    ReserveRequest.SeverityChoice choice = request.severityChoice();
    Severity severity =
        fit != null ? fit.model().under(request.measuredBy()) : given(choice, attributes);
    Double inDefault =
        choice.inDefault() == null ? null : fraction("severity.inDefault", choice.inDefault());
    return new Measure(
        model,
        request.measuredBy(),
        severity,
        inDefault == null ? severity : Severity.fixed(loan -> inDefault),
        lagMonths());
  }

  private static Severity given(
      ReserveRequest.SeverityChoice choice, Map<String, Covariate.Type> attributes) {
    List<ReserveRequest.SegmentSeverity> segments = choice.bySegment();
    Require.between("The number of severity segments", segments.size(), 0, MAX_SEGMENTS);
    List<Selector> selectors =
        segments.stream().map(each -> new Selector(each.segment(), attributes)).toList();
    double[] values =
        segments.stream()
            .mapToDouble(each -> fraction("A segment's severity", each.severity()))
            .toArray();
    Double otherwise = choice.fixed() == null ? null : fraction("severity.fixed", choice.fixed());
    return Severity.fixed(
        loan -> {
          for (int s = 0; s < values.length; s++) {
            if (selectors.get(s).test(loan)) {
              return values[s];
            }
          }
          if (otherwise == null) {
            throw new Refusal(
                "no-severity",
                "The loan "
                    + Refusal.quote(loan.loanId())
                    + " is in none of the severity's segments. Add its segment, or give fixed for"
                    + " the rest.");
          }
          return otherwise;
        });
  }

  private static double fraction(String field, @Nullable Double given) {
    double value = Require.required(field, given);
    if (value > MAX_SEVERITY && value <= 100 * MAX_SEVERITY) {
      throw new Refusal(
          "wrong-unit",
          field
              + " is "
              + Words.number(value)
              + ", which looks like percent. Give it as a fraction: "
              + Words.number(value / 100)
              + ".");
    }
    return Require.between(field, value, 0, MAX_SEVERITY);
  }

  /** Whether the model was estimated from data in which no loan defaulted. */
  boolean neverSawADefault() {
    StateScheme scheme = version.model().scheme();
    List<EquationReport> equations = version.description().equations();
    return !equations.isEmpty()
        && scheme.states().stream()
            .filter(state -> state.role() == State.Role.DEFAULT)
            .allMatch(
                state ->
                    equations.stream()
                        .allMatch(each -> each.outcomes().getOrDefault(state.name(), 0L) == 0));
  }

  /** What a result should say about its inputs. */
  List<String> warnings() {
    Revision dataset = portfolio.dataset();
    List<String> warnings = version.caveats(dataset != null && dataset.simulated());
    if (dataset != null) {
      warnings.addAll(dataset.summary().caveats());
    }
    Set<String> read = new HashSet<>(version.model().series());
    read.addAll(Input.seriesOf(fit == null ? List.of() : fit.model().inputs()));
    warnings.addAll(forecast().warnings(read));
    if (version.model() instanceof Dated
        && version.model().series().isEmpty()
        && (request.forecastMonths() != null || request.reversionMonths() != null)) {
      warnings.add(
          "A reserve's forecastMonths and reversionMonths move the economy, and not this model's"
              + " matrix. That reverts as it was trained to: see the version's"
              + " timeVariation.rule.");
    }
    String window = version.description().specification().to();
    if (dataset != null
        && dataset.name().equals(version.description().provenance().dataset())
        && !Objects.equals(request.asOf(), dataset.summary().lastMonth())
        && (window == null || Months.parse("to", window) >= request.month())) {
      warnings.add("In sample: the model's training may include these loans' months after asOf.");
    }
    if (fit != null) {
      warnings.addAll(fit.warnings());
      if (Months.parse("lastMonth", fit.lastMonth()) > request.month()) {
        warnings.add(
            "In sample: the severity was fitted on history up to "
                + fit.lastMonth()
                + ", after asOf.");
      }
    } else if (request.severityChoice().lagMonths() == null
        && request.measuredBy() == LossBasis.DISCOUNTED_CASH_FLOW) {
      warnings.add(
          "No recovery lag was given, so recoveries come in the month of default. Give"
              + " severity.lagMonths.");
    }
    if (version.model().scheme().withRole(State.Role.DEFAULT) < 0) {
      warnings.add("The model has no DEFAULT state, so no live loan loses anything.");
    }
    return warnings;
  }
}
