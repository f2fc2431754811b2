package io.rollcast.engine.reserve.stage;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanField;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.severity.Exposure;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Puts one book's loans in their stages. Not public API.
 *
 * @param attributes the loans' own columns
 * @param housePriceGrowth what is taken to have been expected at origination, in percent a year
 */
public record Stager(Staging rules, Map<String, Covariate.Type> attributes, double housePriceGrowth)
    implements Serializable {
  private static final Set<String> UNSET = Set.of("", "0", "0.0", "n", "no", "f", "false");

  /** Refuses a flag that the loans do not have. */
  public Stager {
    for (String flag : rules.flags()) {
      if (!attributes.containsKey(flag)
          && LoanField.named(flag, attributes).covariate().type() != Covariate.Type.FLAG) {
        throw new Refusal(
            "invalid-value",
            "staging.flags lists "
                + Refusal.quote(flag)
                + ", which is not a flag. Name one such as modified, or a column of your own.");
      }
    }
  }

  /** As far as the loan's record shows, and so never {@link StageCause#RISK}. */
  public StageCause byStatus(Exposure loan) {
    LoanMonth at = loan.position();
    int days = Math.max(at.loan().history().daysPastDue(at.index()), loan.state().fromDays());
    days = Math.max(days, LoanHistory.daysOf(at.leastMonthsBehind()));
    if (loan.inDefault() || days >= rules.defaultDays() || at.isNonAccrual()) {
      return StageCause.DEFAULT;
    } else if (days >= rules.lateDays()) {
      return StageCause.LATE;
    }
    return rules.flags().stream().anyMatch(flag -> isSet(flag, at))
        ? StageCause.FLAG
        : StageCause.PERFORMING;
  }

  private boolean isSet(String flag, LoanMonth at) {
    String text = LoanField.named(flag, attributes).text(at);
    return text != null && !UNSET.contains(text.strip().toLowerCase(Locale.ROOT));
  }

  /**
   * NaN where unknown. The forecasts of the past are not known, so a calm one stands in. A loan
   * that is new was made under today's, whose weight fades over its first year.
   *
   * @param weights of today's outlooks
   */
  public double[] riskAtOrigination(
      TransitionModel model, List<Exposure> loans, List<Outlook> outlooks, double[] weights) {
    double[] risks = new OriginationRisk(model, OriginationRisk.calm(housePriceGrowth)).of(loans);
    double[] newness =
        loans.stream()
            .map(Exposure::position)
            .mapToDouble(at -> Math.min(1, 1 - at.loan().age(at.index()) / 12))
            .toArray();
    int[] young = IntStream.range(0, risks.length).filter(i -> newness[i] > 0).toArray();
    Arrays.stream(young).forEach(i -> risks[i] *= 1 - newness[i]);
    for (int s = 0; s < weights.length && young.length > 0; s++) {
      double[] then =
          new OriginationRisk(model, outlooks.get(s))
              .of(Arrays.stream(young).mapToObj(loans::get).toList());
      for (int k = 0; k < young.length; k++) {
        risks[young[k]] += newness[young[k]] * weights[s] * then[k];
      }
    }
    return risks;
  }

  public boolean hasRisen(double risk, double atOrigination) {
    return risk > 0 && risk >= rules.riskMultiple() * atOrigination;
  }
}
