package io.rollcast.modelling.monitoring;

import io.rollcast.engine.validation.MonthGrade;
import io.rollcast.engine.validation.MonthJudge;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's stored grades on one dataset, earliest first.
 *
 * @param openMonth the dataset's last, if it had not ended when its latest tape came
 * @param warnings of the latest months that were worked out
 * @param refusal why nothing could be graded; null if it could
 */
record Grades(
    List<Graded> months,
    int stepMonths,
    @Nullable String openMonth,
    List<Warning> warnings,
    @Nullable String refusal) {
  static final Grades NONE = new Grades(List.of(), 1, null, List.of(), null);

  /**
   * One month.
   *
   * @param basis a digest of all that the grade rests on, which is worked out again if that changes
   * @param grade null if no loan's move was seen
   */
  record Graded(
      int month,
      int version,
      boolean inHindsight,
      int datasetRevision,
      int macroRevision,
      String basis,
      @Nullable MonthGrade grade) {}

  /** Each month is judged with the unbroken run of its own version's months before it. */
  List<Monitoring.MonitoredMonth> judged() {
    List<Monitoring.MonitoredMonth> judged = new ArrayList<>();
    List<MonthGrade> run = new ArrayList<>();
    Graded before = null;
    for (Graded month : months) {
      MonthGrade grade = month.grade;
      if (grade != null) {
        if (before == null
            || before.version != month.version
            || before.month != month.month - stepMonths) {
          run.clear();
        }
        run.add(grade);
        before = month;
        judged.add(Monitoring.MonitoredMonth.of(month, grade, MonthJudge.judge(run, stepMonths)));
      }
    }
    return judged;
  }
}
