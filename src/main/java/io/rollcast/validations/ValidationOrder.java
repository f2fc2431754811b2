package io.rollcast.validations;

import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.validation.ExpectedSigns;
import io.rollcast.engine.validation.Validator;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.macro.Economies;
import io.rollcast.models.LoadedModel;
import org.jspecify.annotations.Nullable;

/** A checked request, with every input pinned. */
record ValidationOrder(
    LoadedModel.Key version,
    LoadedModel.@Nullable Key against,
    Revision dataset,
    Economies.Pin economy,
    @Nullable String from,
    @Nullable String to,
    @Nullable Split split,
    Validator.Horizons horizons,
    Thresholds thresholds,
    ExpectedSigns signs) {

  /** The from-months that are scored. */
  static Period scored(@Nullable String from, @Nullable String to, @Nullable Split split) {
    Period asked = Period.parse(from, to);
    if (split != null && split.firstScored() > asked.last()) {
      throw new Refusal(
          "invalid-period",
          "split.cutoff is after to, so no month would be scored. Give an earlier cutoff.");
    }
    return split == null
        ? asked
        : new Period(Math.max(asked.first(), split.firstScored()), asked.last());
  }

  Period scored() {
    return scored(from, to, split);
  }
}
