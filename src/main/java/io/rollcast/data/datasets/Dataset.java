package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.revision.Readiness;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.engine.covariate.Covariate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dataset at one revision. */
public record Dataset(
    String name,
    int revision,
    long loans,
    long loanMonths,
    @Nullable String firstMonth,
    @Nullable String lastMonth,
    int stepMonths,
    String economy,
    boolean simulated,
    List<Integer> imports,
    Map<String, Covariate.Type> attributes,
    @Nullable SavedMapping mapping,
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
