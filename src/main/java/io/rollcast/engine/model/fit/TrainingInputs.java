package io.rollcast.engine.model.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.covariate.design.RowReader;
import io.rollcast.engine.covariate.design.TrainingRows;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads and checks the covariates of any family that regresses on them. */
public final class TrainingInputs {
  private TrainingInputs() {}

  /** Refuses a covariate whose macro series is not loaded. */
  public static void requireSeries(List<Covariate> covariates, Economy economy) {
    for (Covariate covariate : covariates) {
      if (covariate.series() != null
          && !economy.has(covariate.series())
          && !Catalogue.restsOnCurrentLtv(covariate)) {
        throw unavailable(covariate, economy);
      }
    }
  }

  /**
   * A covariate with what it needs to learn from the loans before any row is read. The volatility
   * is of house prices.
   */
  public static Input untrained(
      Covariate covariate, double volatility, TrainingData data, Progress progress) {
    return Input.untrained(
        covariate,
        Catalogue.calibrate(covariate, volatility, data.loans().partitions(), progress.part(0, 0)));
  }

  public static TrainingRows gather(
      StateScheme scheme,
      boolean pooled,
      TrainingData data,
      List<Input> inputs,
      Progress progress) {
    TrainingRows rows =
        TrainingRows.read(
            data.loans().partitions(),
            new RowReader.Order(
                scheme, data.months(), pooled, inputs, data.memoryBytes(), data.spill()),
            progress);
    if (rows.size() == 0) {
      throw TrainingData.noTransitions();
    }
    return rows;
  }

  /**
   * Warns of an input's unknown values.
   *
   * @param needed whether an input that no row has is refused
   */
  public static void checkKnown(
      Input input,
      long missing,
      long rows,
      Economy economy,
      boolean needed,
      boolean dropMissing,
      List<Warning> warnings) {
    if (missing == rows && needed) {
      throw unavailable(input.covariate(), economy);
    }
    if (missing > 0) {
      warnings.add(
          FitMessage.UNKNOWN_IN_TRAINING.say(
              input.name(),
              String.format(Locale.ROOT, "%,d of ", missing),
              Words.count(rows, "transition"),
              dropMissing ? ", which were dropped." : "; " + input.fillInWords() + ", was used."));
    }
  }

  private static Refusal unavailable(Covariate covariate, Economy economy) {
    String series = covariate.series();
    if (series != null && !economy.has(series)) {
      return new Refusal(
          "missing-series",
          covariate.name()
              + " needs the "
              + series
              + " series, which is not loaded. Import it at POST /macro/imports, or leave the"
              + " covariate out.");
    }
    return new Refusal(
        "missing-covariate",
        covariate.name()
            + " is unknown in every transition: the loans lack a field that it needs"
            + (series == null
                ? ""
                : ", or no " + series + " series covers their regions and months")
            + ". See GET /covariates, or leave it out.");
  }

  public static Map<String, RegionalCoverage.Counts> regions(
      RegionalCoverage coverage, List<Input> inputs, Economy economy, List<Warning> warnings) {
    Map<String, RegionalCoverage.Counts> regions = coverage.counts();
    regions.keySet().retainAll(Input.seriesOf(inputs));
    regions.keySet().removeIf(series -> !economy.has(series));
    regions.forEach(
        (series, counts) -> {
          if (counts.pastEnd() > 0) {
            warnings.add(
                FitMessage.SERIES_ENDS_IN_TRAINING.say(
                    series, Words.count(counts.pastEnd(), "loan")));
          }
        });
    return regions;
  }
}
