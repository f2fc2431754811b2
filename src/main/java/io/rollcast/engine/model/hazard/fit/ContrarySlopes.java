package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.UsualSigns;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.HazardModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds slopes that will mislead once the economy turns. In one phase of a cycle, what the economy
 * moves goes with loan age. The baseline takes that part, and the slope rests on how loans of one
 * age differ, which may well point the other way. Chance is no excuse: a projection uses the slope
 * all the same.
 */
final class ContrarySlopes {
  private ContrarySlopes() {}

  /** Only a covariate that stands once, as a straight line, has a sign to read. */
  static List<Warning> warnings(HazardModel model) {
    List<Warning> warnings = new ArrayList<>();
    List<DesignColumn> columns = model.predictor().columns();
    HazardLayout layout = model.layout();
    for (int k = 0; k < model.causes().length; k++) {
      State cause = model.scheme().state(model.causes()[k]);
      for (int j = 0; j < layout.slopes()[k]; j++) {
        int index = columns.get(j).factors().get(0).input();
        Input input = model.inputs().get(index);
        double slope = model.parameters()[layout.slopesAt(k) + j];
        int usual =
            (cause.role() == State.Role.DEFAULT ? UsualSigns.WORSEN : UsualSigns.PREPAY)
                .getOrDefault(input.name(), 0);
        if (usual * slope < 0
            && input.covariate().series() != null
            && columns.get(j).name().equals(input.name())
            && columns.stream()
                    .filter(
                        column ->
                            column.factors().stream().anyMatch(factor -> factor.input() == index))
                    .count()
                == 1) {
          warnings.add(
              FitMessage.CONTRARY_SLOPE.say(
                  input.name(), cause.name(), slope > 0 ? " more" : " less", input.name()));
        }
      }
    }
    return warnings;
  }
}
