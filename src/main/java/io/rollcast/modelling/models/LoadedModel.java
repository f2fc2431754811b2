package io.rollcast.modelling.models;

import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A version, ready to answer.
 *
 * @param builtIn whether it is the reference that comes with Rollcast, and not a stored one
 */
public record LoadedModel(ModelVersion description, TransitionModel model, boolean builtIn) {

  /**
   * Names a version for good.
   *
   * @param builtIn true for the reference that comes with Rollcast; else null
   */
  public record Key(String model, int version, @Nullable Boolean builtIn) {

    public Key(String model, int version) {
      this(model, version, null);
    }

    /** As a request writes it. This goes on meaning the same version, whatever is added later. */
    public String pinned() {
      return (builtIn == null ? model : BuiltInModel.OWN_NAME) + "/" + version;
    }
  }

  LoadedModel(ModelVersion description, TransitionModel model) {
    this(description, model, false);
  }

  public Key key() {
    return new Key(description.model(), description.version(), builtIn ? true : null);
  }

  /** Whether it is the reference, built in or imported. */
  public boolean isReference() {
    return description.card() != null && !fitted();
  }

  /** Whether it learnt from transitions, which a given model and the reference did not. */
  public boolean fitted() {
    return description.observations() > 0;
  }

  /**
   * Whether it was trained in another Rollcast, so that its dataset and prior are not the ones
   * here.
   */
  public boolean imported() {
    return description.provenance().importedFrom() != null;
  }

  /** The macro series that the model reads, unless a request names others. */
  public String economy() {
    return description.provenance().economy();
  }

  /**
   * What every result from this version should say.
   *
   * @param onSimulatedLoans whether the loans that it is applied to are known to be simulated
   */
  public List<Warning> caveats(boolean onSimulatedLoans) {
    List<Warning> caveats = new ArrayList<>();
    if (description.provenance().simulated() && !onSimulatedLoans) {
      caveats.add(FitMessage.SIMULATED_TRAINING.say());
    }
    if (isReference()) {
      caveats.add(FitMessage.REFERENCE_MODEL.say());
    }
    SimilarLoans learnt = description.specification().loanClasses();
    if (learnt != null && !learnt.classes().contains(LoanClass.FIRST_LIEN)) {
      caveats.add(FitMessage.LEARNT_FROM_OTHER_CLASSES.say(String.join(", ", learnt.keys())));
    }
    if (!description.converged()) {
      caveats.add(FitMessage.VERSION_NOT_CONVERGED.say());
    }
    return caveats;
  }

  /** The classes that it may score: those it learnt from, and all on homes if any of them is. */
  public SimilarLoans measured() {
    SimilarLoans learnt = description.specification().loanClasses();
    if (learnt == null) {
      return SimilarLoans.HOMES;
    }
    Set<LoanClass> classes = new HashSet<>(learnt.classes());
    if (classes.stream().anyMatch(LoanClass::onHome)) {
      classes.addAll(SimilarLoans.HOMES.classes());
    }
    return new SimilarLoans(classes);
  }
}
