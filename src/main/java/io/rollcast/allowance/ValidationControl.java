package io.rollcast.allowance;

import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.engine.warning.GovernanceMessage;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.validations.LatestValidations;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Judges a run by the latest validation of each model that measured it. */
@Component
class ValidationControl {
  private final RunSources sources;
  private final LatestValidations validations;

  ValidationControl(RunSources sources, LatestValidations validations) {
    this.sources = sources;
    this.validations = validations;
  }

  /** It passes only if each model has a validation that could tell. */
  void judge(ReserveReport run, Controls controls) {
    List<String> failed = new ArrayList<>();
    List<String> sentences = new ArrayList<>();
    boolean allJudged = true;
    for (LoadedModel.Key model : sources.measuredBy(run)) {
      String name = model.model() + "/" + model.version();
      LatestValidations.Latest latest = validations.of(model, run.dataset(), null).orElse(null);
      if (latest == null) {
        allJudged = false;
        sentences.add(
            name
                + " has not been validated"
                + (model.builtIn() == null ? "." : " on these loans."));
        continue;
      }
      String which = name + ", on " + latest.createdAt().atZone(ZoneOffset.UTC).toLocalDate();
      allJudged &= latest.verdict() != Verdict.NOT_ENOUGH_DATA;
      sentences.add(
          "The latest validation of " + which + ", has the verdict " + latest.verdict() + ".");
      if (latest.verdict() == Verdict.FAIL) {
        failed.add(which);
      }
    }
    String detail = sentences.isEmpty() ? "No model measured it." : String.join(" ", sentences);
    if (failed.isEmpty() && (!allJudged || sentences.isEmpty())) {
      controls.skip(Check.MODEL_VALIDATED, detail);
    } else {
      controls.judge(
          Check.MODEL_VALIDATED,
          failed.size(),
          0,
          detail,
          () ->
              Controls.Failure.of(
                  GovernanceMessage.VALIDATION_FAILED.say(String.join(", and of ", failed))));
    }
  }
}
