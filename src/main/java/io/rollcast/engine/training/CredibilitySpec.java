package io.rollcast.engine.training;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.logit.CredibilityTrainer;
import io.rollcast.engine.model.logit.LevelTrainer;
import io.rollcast.engine.model.logit.ReferenceLogit;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;

/**
 * The reference model, moved towards the loans' own history as far as that can be believed: levels
 * first, the traits' effects as events accumulate, and the economy's only if it holds a cycle.
 * Worse credit, a higher LTV and higher unemployment never lower default. For a delinquency scheme.
 * The model is monthly, and tapes that are a quarter apart teach it only its levels.
 *
 * @param version of the reference
 */
public record CredibilitySpec(StateScheme scheme, int version) implements ModelSpec {

  public CredibilitySpec {
    numbered(version);
    if (scheme.kind() != SchemeKind.DELINQUENCY) {
      throw new Refusal(
          "inapplicable-field",
          "The reference model has the states of the scheme delinquency. Use that, or set"
              + " credibility to none.");
    }
  }

  /** Starts from the reference's latest version. */
  public CredibilitySpec(StateScheme scheme) {
    this(scheme, ReferenceVersion.CURRENT.number());
  }

  public static CredibilitySpec of(StateScheme scheme) {
    return new CredibilitySpec(scheme);
  }

  /** The reference itself, for a lender with no history. */
  public static TrainedModel reference() {
    return reference(ReferenceVersion.CURRENT.number());
  }

  /** One version of the reference, which no later release changes. */
  public static TrainedModel reference(int version) {
    return ReferenceLogit.of(numbered(version)).model();
  }

  private static ReferenceVersion numbered(int version) {
    return ReferenceVersion.numbered(version)
        .orElseThrow(
            () ->
                new Refusal(
                    "invalid-value", "The reference model has no version " + version + "."));
  }

  /** Loans of either step will do. */
  @Override
  public void check(TrainingData data) {}

  @Override
  public TrainedModel train(TrainingData data, Progress progress) {
    return data.byQuarter()
        ? new LevelTrainer(scheme, numbered(version)).train(data, progress)
        : new CredibilityTrainer(scheme, numbered(version)).train(data, progress);
  }
}
