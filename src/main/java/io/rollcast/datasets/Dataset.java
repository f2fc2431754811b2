package io.rollcast.datasets;

import io.rollcast.datasets.formats.Mapping;
import io.rollcast.datasets.revision.Readiness;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.datasets.revision.Summary;
import io.rollcast.engine.covariate.Covariate;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dataset at one revision. */
public record Dataset(
    String name,
    int revision,
    @Schema(description = "Loans with at least one month of history") long loans,
    long loanMonths,
    @Nullable String firstMonth,
    @Nullable String lastMonth,
    @Schema(description = "1, or 3 for quarterly data") int stepMonths,
    @Schema(description = "The macro series that its loans are joined to") String economy,
    boolean simulated,
    @Schema(description = "The imports in force, by revision") List<Integer> imports,
    @Schema(description = "The user's own columns, usable as covariates")
        Map<String, Covariate.Type> attributes,
    @Schema(description = "Applied to the next import unless it brings its own")
        @Nullable SavedMapping mapping,
    @Schema(description = "Null for a revision that release 0.1.0 stored; GET its readiness")
        @Nullable Readiness readiness) {

  static Dataset of(Revision revision, @Nullable Mapping mapping) {
    Summary summary = revision.summary();
    return new Dataset(
        revision.name(),
        revision.number(),
        summary.loans(),
        summary.loanMonths(),
        summary.firstMonth(),
        summary.lastMonth(),
        revision.stepMonths(),
        revision.economy(),
        revision.simulated(),
        revision.imports(),
        summary.attributes(),
        mapping == null ? null : SavedMapping.of(mapping),
        summary.readiness());
  }
}
