package io.rollcast.modelling.validations;

import io.rollcast.engine.Words;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.Evaluation;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.Promotion;
import io.rollcast.modelling.models.Promotion.ChampionTest;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** When a new version takes the champion's place with nobody watching. */
final class PromotionRule {
  private static final Thresholds USUAL = Thresholds.DEFAULT;

  /** Any version whose months span a change in the book fails these, by month or by cohort. */
  private static final Set<String> OVER_TIME = Set.of("segments", "backtest", "loss");

  /**
   * Of the log loss. The same recipe on more months nearly always gains a little, and each new
   * champion reorders the collectors' lists.
   */
  private static final double LEAST_GAIN_OF_A_REFIT = 0.05;

  private PromotionRule() {}

  static Promotion decide(LoadedModel holder, Validation own, @Nullable ChampionTest test) {
    int champion = holder.key().version();
    StateScheme scheme = holder.model().scheme();
    if (test == null) {
      String reason = "Not promoted: too few loans moved to tell it from version " + champion + ".";
      return new Promotion(false, reason, champion, own.id(), own.verdict(), null);
    }
    List<String> failed =
        own.sections().stream()
            .filter(section -> section.verdict() == Verdict.FAIL)
            .map(Section::name)
            .toList();
    List<String> barring = failed.stream().filter(name -> bars(name, scheme, own, test)).toList();
    double gain = 1 - test.logLoss() / test.championLogLoss();
    String figures =
        String.format(
            Locale.ROOT,
            "its log loss on %s that neither had seen is %s%% %s than version %d's",
            Words.count(test.loans(), "loan") + "' moves",
            Words.percent(Math.abs(gain), 2),
            gain >= 0 ? "lower" : "higher",
            champion);
    String against;
    if (gain <= 0) {
      against = figures;
    } else if (test.pValue() >= USUAL.significance()) {
      against = figures + ", which chance could give";
    } else if (gain < leastGain(holder, own) && !test.championFails()) {
      against = figures + ", which is too little to replace a sound champion";
    } else if (!barring.isEmpty()) {
      against = "it fails validation on " + String.join(", ", barring) + ", though " + figures;
    } else {
      against = null;
    }
    String reason =
        against != null
            ? "Not promoted: " + against + "."
            : "Promoted: "
                + figures
                + (failed.isEmpty()
                    ? ", and it fails no section of its validation."
                    : ". Its validation fails on "
                        + String.join(", ", failed)
                        + ", but for nothing that bars it."
                        + (test.championFails() && failed.stream().anyMatch(OVER_TIME::contains)
                            ? " The book has changed within its months: try a shorter lastMonths."
                            : ""));
    return new Promotion(against == null, reason, champion, own.id(), own.verdict(), test);
  }

  private static double leastGain(LoadedModel champion, Validation own) {
    return recipe(champion.description().specification()).equals(recipe(own.specification()))
        ? LEAST_GAIN_OF_A_REFIT
        : USUAL.logLossGap().fail();
  }

  private static TrainingRequest recipe(TrainingRequest specification) {
    return specification.without(
        "datasetRevision", "macroRevision", "from", "to", "note", "engine");
  }

  private static boolean bars(
      String section, StateScheme scheme, Validation own, ChampionTest test) {
    return switch (section) {
      case "lgd" -> false; // it tests a severity, which is no part of the version
      case "discrimination" -> !ranksTrouble(scheme, own);
      default -> !(test.championFails() && OVER_TIME.contains(section));
    };
  }

  /** On many books nothing foretells who will pay off, and no version could then be promoted. */
  private static boolean ranksTrouble(StateScheme scheme, Validation own) {
    for (Evaluation.FromState state : own.states()) {
      State from = scheme.state(scheme.require(state.from()));
      for (Evaluation.Move move : state.moves()) {
        Double auc = move.auc();
        if (from.fromDays() == 0
            && scheme.state(scheme.require(move.to())).worseThan(from)
            && move.events() >= USUAL.minEvents()
            && auc != null
            && USUAL.auc().below(auc) == Verdict.FAIL) {
          return false;
        }
      }
    }
    return true;
  }
}
