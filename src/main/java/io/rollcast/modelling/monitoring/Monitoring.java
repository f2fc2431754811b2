package io.rollcast.modelling.monitoring;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.validation.MonthGrade;
import io.rollcast.engine.validation.MonthGrade.Watched;
import io.rollcast.engine.validation.verdict.Rate;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.Tabular;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a model's champions have done on a dataset, month by month. */
record Monitoring(
    String model,
    String dataset,
    int champion,
    Verdict verdict,
    String summary,
    List<Warning> warnings,
    List<MonitoredMonth> months)
    implements Tabular, Ranked {

  /** The moves that ended in one month. */
  record MonitoredMonth(
      String month,
      int version,
      Verdict verdict,
      String summary,
      long loans,
      @Nullable Double auc,
      @Nullable Double psi,
      Rate fellBehind,
      Rate rolledOn,
      Rate caughtUp,
      Rate paidOff,
      List<MonthGrade.CountedMove> moves,
      List<Section.Check> checks,
      boolean inHindsight,
      int datasetRevision,
      int macroRevision) {

    static MonitoredMonth of(Grades.Graded month, MonthGrade grade, Section judged) {
      return new MonitoredMonth(
          Months.format(month.month()),
          month.version(),
          judged.verdict(),
          judged.summary(),
          grade.loans(),
          grade.auc(),
          grade.psi(),
          grade.rate(Watched.FELL_BEHIND),
          grade.rate(Watched.ROLLED_ON),
          grade.rate(Watched.CAUGHT_UP),
          grade.rate(Watched.PAID_OFF),
          grade.moves(),
          judged.checks(),
          month.inHindsight(),
          month.datasetRevision(),
          month.macroRevision());
    }
  }

  private record Row(
      String month,
      int version,
      Verdict verdict,
      @Nullable Double auc,
      @Nullable Double psi,
      @JsonUnwrapped MonthGrade.CountedMove move) {}

  static Monitoring of(
      LoadedModel champion, String dataset, Grades grades, List<Warning> ofChampion) {
    List<MonitoredMonth> months = grades.judged();
    MonitoredMonth last = months.isEmpty() ? null : months.get(months.size() - 1);
    String summary =
        last != null
            ? Words.month(last.month) + ", version " + last.version + ". " + last.summary
            : "No month is graded yet. That takes two consecutive month-end tapes, the second"
                + " later than any that the champion learnt from.";
    String open = grades.openMonth();
    return new Monitoring(
        champion.key().model(),
        dataset,
        champion.key().version(),
        last == null ? Verdict.NOT_ENOUGH_DATA : last.verdict,
        open == null
            ? summary
            : summary + " " + Words.month(open) + " waits for a tape sent after the month's end.",
        Stream.concat(ofChampion.stream(), grades.warnings().stream()).toList(),
        months);
  }

  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(warnings, Book.UNKNOWN);
  }

  @Override
  public List<?> table() {
    return months.stream()
        .flatMap(
            each ->
                each.moves.stream()
                    .map(
                        move ->
                            new Row(
                                each.month, each.version, each.verdict, each.auc, each.psi, move)))
        .toList();
  }
}
