package io.rollcast.engine.validation;

import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.validation.MonthGrade.Watched;
import io.rollcast.engine.validation.tally.Event;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Rate;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.List;

/**
 * Gives a month its verdict, by validation's thresholds. Only what would mislead a collector can
 * fail: turns for the worse, and the ranking. Not public API.
 */
public final class MonthJudge {
  /** A true model is judged twelve times a year, and is to be flagged once in twenty years. */
  private static final Thresholds MONTHLY = Thresholds.DEFAULT.withSignificance(0.05 / 12);

  /** In steps. The longer is for a book too small to be judged on the shorter. */
  private static final int RECENT = 3;

  private static final int LONGEST = 12;

  private MonthJudge() {}

  /** Judges the last of one version's consecutive months, alone and with those just before it. */
  public static Section judge(List<MonthGrade> months, int stepMonths) {
    Judge judge = new Judge("monitoring", MONTHLY);
    MonthGrade last = months.get(months.size() - 1);
    boolean enough = false;
    for (Watched kind : Watched.values()) {
      add(judge, kind.words, last.rate(kind), kind);
      List<MonthGrade> recent = latest(months, RECENT);
      if (!MonthGrade.pooled(recent, kind).isEnough(MONTHLY.minEvents())) {
        recent = latest(months, LONGEST);
      }
      Rate pooled = MonthGrade.pooled(recent, kind);
      enough |= kind.event == Event.WORSEN && pooled.isEnough(MONTHLY.minEvents());
      if (recent.size() > 1) {
        add(judge, kind.words + " over " + recent.size() * stepMonths + " months", pooled, kind);
      }
    }
    addRanking(judge, last);
    for (MonthGrade.Drift drift : last.drift()) {
      judge.add(
          new Judge.Figure(
              drift.name(),
              "psi",
              drift.psi(),
              last.loans() < MONTHLY.minLoans()
                  ? Verdict.NOT_ENOUGH_DATA
                  : atWorstWatch(MONTHLY.psi()).above(drift.psi()),
              drift.pValue(),
              false,
              () ->
                  Labels.inSentence(drift.name())
                      + " has drifted from training, with a stability index of "
                      + Judge.rounded(drift.psi())));
    }
    Section found = judge.finish("", "Too few loans fell behind to tell a miss from chance.");
    // A model in use stands until it is shown to miss, where a validation asks it to prove itself.
    return found.verdict().flags() || !enough
        ? found
        : new Section(
            found.name(), Verdict.PASS, "No miss is both large and beyond chance.", found.checks());
  }

  /** Whether turns for the worse, over all these months together, miss by enough to fail. */
  public static boolean fails(List<MonthGrade> months) {
    Judge judge = new Judge("monitoring", MONTHLY);
    for (Watched kind : List.of(Watched.FELL_BEHIND, Watched.ROLLED_ON)) {
      add(judge, kind.words, MonthGrade.pooled(months, kind), kind);
    }
    return judge.finish("", "").verdict() == Verdict.FAIL;
  }

  private static List<MonthGrade> latest(List<MonthGrade> months, int count) {
    return months.subList(Math.max(0, months.size() - count), months.size());
  }

  private static void add(Judge judge, String subject, Rate rate, Watched kind) {
    boolean worsens = kind.event == Event.WORSEN;
    if (rate.events() > 0 || rate.expected() > 0) {
      judge.add(
          subject,
          rate,
          worsens ? MONTHLY.calibration() : atWorstWatch(MONTHLY.calibration()),
          worsens);
    }
  }

  private static void addRanking(Judge judge, MonthGrade month) {
    Double auc = month.auc();
    Double error = month.aucError();
    if (auc != null && error != null) {
      judge.add(
          new Judge.Figure(
              Watched.FELL_BEHIND.words,
              "auc",
              auc,
              month.rate(Watched.FELL_BEHIND).events() < MONTHLY.minEvents()
                  ? Verdict.NOT_ENOUGH_DATA
                  : MONTHLY.auc().below(auc),
              MoveChecks.chanceOfSoLow(auc, error, MONTHLY),
              false,
              () ->
                  "the ranking has an AUC of " + Judge.rounded(auc) + ", where chance gives 0.5"));
    }
  }

  /** A watch where validation would fail. */
  private static Thresholds.Band atWorstWatch(Thresholds.Band band) {
    return new Thresholds.Band(band.fail(), Double.POSITIVE_INFINITY);
  }
}
