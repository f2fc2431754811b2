package io.rollcast.modelling.validations;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.severity.SeverityEstimator;
import io.rollcast.engine.severity.SeverityModel;
import io.rollcast.engine.validation.LossFindings;
import io.rollcast.engine.validation.LossTester;
import io.rollcast.engine.validation.ValidationResult;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.modelling.severities.Severities;
import io.rollcast.modelling.severities.SeverityVersion;
import io.rollcast.modelling.validations.ValidationRequest.TestedSeverity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Finds or fits the LGD that a validation tests, and tests it and the loss. */
@Service
class LossChecks {
  private final Severities severities;

  LossChecks(Severities severities) {
    this.severities = severities;
  }

  /** Refuses a severity that does not suit the model. Null stands for one fitted to the dataset. */
  @Nullable TestedSeverity pin(@Nullable TestedSeverity asked, TransitionModel model) {
    if (asked == null) {
      return null;
    }
    if (asked.model() == null) {
      if (asked.fixed() == null) {
        return null;
      }
      requireSuits(model, SeveritySpec.fixed(asked.fixed()));
      return asked;
    }
    if (asked.fixed() != null) {
      throw new Refusal(
          "inapplicable-field", "severity has a model, so fixed does not apply. Leave one out.");
    }
    requireSuits(model, SeveritySpec.fitted(severities.resolve(asked.model()).fit()));
    return new TestedSeverity(null, severities.pinned(asked.model()));
  }

  /** A loss can be tested only if a reserve could measure it. */
  private static void requireSuits(TransitionModel model, SeveritySpec severity) {
    var unused = new ExpectedLoss(model, severity);
  }

  /** {@code loans} are all those of the tested classes, held out or not. */
  LossFindings test(
      ValidationOrder order,
      Folds folds,
      LoanData loans,
      Partitions<TransitionSample> scored,
      ValidationResult moves,
      Progress progress) {
    if (!LossTester.suits(folds.first())) {
      return LossFindings.NONE;
    }
    if (order.dataset().summary().losses() == 0) {
      return LossFindings.lacking("The dataset records no loss.");
    }
    LossTester.Lgd lgd;
    try {
      TestedSeverity given = order.severity();
      lgd =
          given == null
              ? fitted(order.split(), folds.first(), loans, progress.part(0, 0.5))
              : given(given, order, folds);
    } catch (Refusal refusal) {
      if (!refusal.code().equals(SeverityEstimator.noLosses().code())) {
        throw refusal;
      }
      return LossFindings.lacking(
          "The loans that are not held out have no loss on a home to fit an LGD to. Give a"
              + " severity.");
    }
    return new LossTester(folds, lgd, moves.backtest())
        .run(
            scored,
            order.thresholds(),
            moves.inSample(),
            progress.part(0.5, 1).named("Testing losses"));
  }

  private LossTester.Lgd given(TestedSeverity given, ValidationOrder order, Folds folds) {
    int fits = folds.models().size();
    Double fixed = given.fixed();
    if (fixed != null) {
      SeverityModel level =
          new SeverityModel(
              folds.scheme().defaultAtMonths(),
              List.of(),
              new double[][] {{fixed}, {fixed}},
              0,
              null,
              true); // so that a junior lien takes it as it is
      return new LossTester.Lgd(
          Collections.nCopies(fits, level), "fixed at " + Words.number(fixed), false);
    }
    SeverityVersion version = severities.resolve(Objects.requireNonNull(given.model()));
    return new LossTester.Lgd(
        Collections.nCopies(fits, version.fit().model()),
        "the severity model " + version.name() + "/" + version.version(),
        order.dataset().name().equals(version.specification().dataset()));
  }

  /** As a reserve would fit it, but without the defaults that are held out. */
  private static LossTester.Lgd fitted(
      @Nullable Split split, TransitionModel model, LoanData loans, Progress progress) {
    int fits = split == null ? 1 : split.fits();
    List<SeverityModel> models = new ArrayList<>();
    for (int fit = 0; fit < fits; fit++) {
      LoanData seen =
          split == null
              ? loans
              : loans.on(LoanPartition.where(loans.partitions(), seenBy(split, fit, model)));
      SeverityEstimator estimator =
          SeveritySpec.startsFromReference(model)
              ? SeverityEstimator.fromReference(seen, ReferenceVersion.behind(model.inputs()))
              : new SeverityEstimator(
                  seen, model.scheme().defaultAtMonths(), SeverityEstimator.DEFAULT_COVARIATES);
      models.add(estimator.fit(progress.part(fit / (double) fits, (fit + 1.0) / fits)).model());
    }
    return new LossTester.Lgd(
        models,
        split == null ? "fitted to the dataset" : "fitted without the held-out defaults",
        split == null);
  }

  private static LoanPartition.Choice seenBy(Split split, int fit, TransitionModel model) {
    return split.cutoff() == null
        ? split.loans().trained(fit)
        : LossTester.notDefaultingFrom(split.firstScored(), model.scheme());
  }
}
