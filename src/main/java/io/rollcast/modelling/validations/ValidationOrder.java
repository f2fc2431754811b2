package io.rollcast.modelling.validations;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.validation.BacktestSpec;
import io.rollcast.engine.validation.ExpectedSigns;
import io.rollcast.engine.validation.ValidationSpec;
import io.rollcast.engine.validation.Validator;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.modelling.models.LoadedModel;
import java.util.List;
import java.util.Map;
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
    BacktestSpec horizons,
    Thresholds thresholds,
    ExpectedSigns signs,
    @Nullable String engine,
    ValidationRequest.@Nullable TestedSeverity severity) {

  /** The from-months that are scored. */
  Period scored() {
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

  /** Refuses a backtest that does not suit the version or the scored months. */
  Validator validator(LoadedModel model, @Nullable LoadedModel rival) {
    Period months = scored();
    ValidationSpec spec =
        ValidationSpec.defaults()
            .between(Months.yearMonth(months.first()), Months.yearMonth(months.last()))
            .withThresholds(thresholds)
            .withExpectedSigns(signs)
            .withBacktest(horizons);
    return new Validator(
        new TrainedModel(model.model(), model.description().equations(), null, Map.of(), List.of()),
        rival == null ? spec : spec.against(Refits.name(rival), rival.model()));
  }
}
