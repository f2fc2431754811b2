package io.rollcast.data.datasets.analysis;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.survival.LifeTables;
import io.rollcast.engine.survival.LogRank;
import io.rollcast.engine.survival.SurvivalCurve;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.Memory;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.HangUps;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Datasets")
class SurvivalController {
  /** A comma that is not within a band's brackets. */
  private static final Pattern BETWEEN_FIELDS = Pattern.compile(",(?![^(]*\\))");

  /** Forty years of months. */
  private static final long BYTES_A_CURVE = 480 * 600;

  private final Datasets datasets;
  private final Economies economies;

  SurvivalController(Datasets datasets, Economies economies) {
    this.datasets = datasets;
    this.economies = economies;
  }

  @GetMapping("/datasets/{name}/survival")
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "Survival and cumulative incidence by loan age",
      description =
          "Kaplan-Meier with Greenwood bands, Aalen-Johansen incidence by cause, and the log-rank"
              + " test. A loan is at risk only while it is observed.")
  Survival getSurvival(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Parameter(example = "creditScore") @Nullable String groupBy,
      @RequestParam(required = false) @Nullable String cause,
      @RequestParam(required = false) @Nullable Integer fromAge,
      @RequestParam(required = false) @Nullable Boolean splitPayoffs,
      @RequestParam(required = false) @Nullable Integer defaultAtMonths,
      @RequestParam(required = false)
          @Parameter(schema = @Schema(allowableValues = {"censored", "prepaid"}))
          @Nullable String repurchases,
      @RequestParam(required = false) @Nullable String from,
      @RequestParam(required = false) @Nullable String to,
      @RequestParam(required = false) @Nullable Integer revision) {
    Period period = WrittenMonth.period(from, to);
    Revision found = datasets.revision(name, revision);
    StateScheme scheme =
        new SchemeChoice(
                SchemeKind.TERMINATION.key(),
                defaultAtMonths,
                repurchases,
                null,
                null,
                null,
                null,
                splitPayoffs)
            .complete(found.summary().payoffCausesKnown())
            .build();
    List<String> causes = scheme.states().stream().filter(State::absorbs).map(State::name).toList();
    Require.oneOf("cause", cause, causes.toArray(String[]::new));
    IntPredicate counts = state -> cause == null || scheme.state(state).name().equals(cause);
    Grouping grouping = new Grouping(fields(groupBy), found.summary().attributes());
    AgeScale scale = new AgeScale(found.stepMonths());

    LifeTables tables =
        new LifeTables(
            scheme,
            scale,
            grouping,
            period::contains,
            fromAge == null
                ? Double.NEGATIVE_INFINITY
                : Require.between("fromAge", fromAge, 0, 1200));
    Economy economy = economies.load(economies.pin(found.economy(), null)).series();
    datasets
        .loans(found)
        .forEach(HangUps.watch(), loan -> tables.add(new LoanFacts(loan, economy)));

    Memory.allow(BYTES_A_CURVE * tables.segments().size());
    List<SurvivalCurve> curves =
        tables.segments().entrySet().stream()
            .map(
                segment ->
                    SurvivalCurve.of(
                        segment.getKey().values(), segment.getValue(), scheme, scale, counts))
            .toList();
    List<Warning> warnings = new ArrayList<>(tables.warnings());
    curves.stream()
        .map(curve -> curve.caution(scale))
        .filter(Objects::nonNull)
        .forEach(warnings::add);
    return new Survival(
        found.name(),
        found.number(),
        found.stepMonths(),
        causes,
        cause,
        grouping.names(),
        warnings,
        LogRank.of(List.copyOf(tables.segments().values()), counts),
        curves);
  }

  private static List<String> fields(@Nullable String groupBy) {
    Require.text("groupBy", groupBy, 2000);
    return groupBy == null || groupBy.isBlank()
        ? List.of()
        : BETWEEN_FIELDS.splitAsStream(groupBy).map(String::strip).toList();
  }
}
