package io.rollcast.models;

import io.rollcast.engine.model.TransitionModel;
import java.util.ArrayList;
import java.util.List;

/** A stored version, ready to answer. */
public record LoadedModel(ModelVersion description, TransitionModel model) {
  /** Names a version for good. */
  public record Key(String model, int version) {}

  public Key key() {
    return new Key(description.model(), description.version());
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
  public List<String> caveats(boolean onSimulatedLoans) {
    List<String> caveats = new ArrayList<>();
    if (description.provenance().simulated() && !onSimulatedLoans) {
      caveats.add(
          "This model was trained on simulated loans. Its figures say nothing about real ones.");
    }
    if (!description.converged()) {
      caveats.add("This version's fit did not converge.");
    }
    return caveats;
  }
}
