package io.rollcast.data.datasets.analysis;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.HangUps;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Datasets")
class MatricesController {

  private final Datasets datasets;

  MatricesController(Datasets datasets) {
    this.datasets = datasets;
  }

  @GetMapping("/datasets/{name}/matrices")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "The observed matrices by month or period, and the test that they are equal")
  Matrices getMatrices(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false)
          @Parameter(
              example = "year",
              schema = @Schema(allowableValues = {"month", "quarter", "year"}))
          @Nullable String by,
      @RequestParam(required = false) @Nullable String breaks,
      @RequestParam(required = false) @Nullable String from,
      @RequestParam(required = false) @Nullable String to,
      @RequestParam(required = false) @Nullable String scheme,
      @RequestParam(required = false) @Nullable Integer defaultAtMonths,
      @RequestParam(required = false) @Nullable String repurchases,
      @RequestParam(required = false) @Nullable String buckets,
      @RequestParam(required = false) @Nullable Double partialTolerance,
      @RequestParam(required = false) @Nullable Boolean partialBands,
      @RequestParam(required = false) @Nullable String compounding,
      @RequestParam(required = false) @Nullable Boolean splitPayoffs,
      @RequestParam(required = false) @Nullable Integer revision) {
    Periods division = Periods.parse(by, breaks);
    Period window = WrittenMonth.period(from, to);
    Revision found = datasets.revision(name, revision);
    SchemeChoice choice =
        new SchemeChoice(
            scheme,
            defaultAtMonths,
            repurchases,
            SchemeChoice.buckets(buckets),
            partialTolerance,
            partialBands,
            compounding,
            splitPayoffs);
    MonthlyCounts counts =
        MonthlyCounts.of(
            datasets.loans(found),
            choice.complete(found.summary().payoffCausesKnown()).build(),
            found.stepMonths(),
            window::contains,
            HangUps.watch());
    return Matrices.of(found.name(), null, found.number(), counts, division);
  }
}
