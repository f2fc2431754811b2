package io.rollcast.engine.validation;

import io.rollcast.engine.validation.tally.Breakdown;
import io.rollcast.engine.validation.tally.Contest;
import io.rollcast.engine.validation.tally.Evaluation;
import io.rollcast.engine.validation.tally.Stability;
import io.rollcast.engine.validation.verdict.Conclusion;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every figure and verdict of a validation. docs/methods.md has the formulas.
 *
 * @param inSample whether the model is known to have been trained on the scored transitions
 * @param benchmark against the plain count matrix
 * @param comparison against the rival, if there is one
 * @param backtest null if no portfolio could be followed to the shortest horizon
 * @param fit on the training data: the whole model, then each equation
 */
public record ValidationResult(
    boolean inSample,
    List<Section> sections,
    Evaluation evaluation,
    Contest benchmark,
    @Nullable Contest comparison,
    List<Breakdown> segments,
    @Nullable Backtest backtest,
    List<FitStatistics> fit,
    AssumptionTests assumptions,
    List<Stability> drift,
    List<Warning> raised) {
  public List<String> warnings() {
    return Warning.texts(raised);
  }

  /**
   * The worst of the sections'; never a pass while calibration, or most checks, had too little
   * data.
   */
  public Verdict verdict() {
    return Conclusion.of(sections, inSample).verdict();
  }

  /** The sections' verdicts in a sentence. */
  public String summary() {
    return Conclusion.of(sections, inSample).summary();
  }
}
