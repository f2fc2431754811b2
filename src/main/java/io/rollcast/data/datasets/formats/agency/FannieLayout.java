package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.NetLoss;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Fannie Mae's layouts share. */
abstract class FannieLayout extends AgencyLayout {
  static final String STATUS = "-?[0-9]{1,3}|XX?";
  static final String SCORE = "[3-8][0-9][0-9]|9999";

  private static final List<String> MONTHS =
      List.of(NetLoss.LAST_PAID_MONTH, NetLoss.FORECLOSURE_MONTH, NetLoss.DISPOSITION_MONTH);
  private static final List<String> AMOUNTS =
      List.of(
          NetLoss.FORECLOSURE_COSTS,
          NetLoss.PRESERVATION_COSTS,
          NetLoss.RECOVERY_COSTS,
          NetLoss.OTHER_COSTS,
          NetLoss.TAXES,
          NetLoss.SALE_PROCEEDS,
          NetLoss.INSURANCE_PROCEEDS,
          NetLoss.MAKE_WHOLE_PROCEEDS,
          NetLoss.OTHER_PROCEEDS);

  FannieLayout(String format, List<Integer> widths, Place... places) {
    super(format, widths, places);
  }

  /** R is a refinance with no cash out here, where Freddie Mac's R is any refinance. */
  @Override
  final @Nullable String category(Field field, String code) {
    return super.category(field, field == Field.PURPOSE && code.equals("R") ? "N" : code);
  }

  static void addScore(AgencyRow row, int position, RecordFeed feed) {
    double score = row.whole(position, Field.CREDIT_SCORE.key());
    feed.addScore(score == 9999 ? Double.NaN : score);
  }

  /** A blank means that the loan has no mortgage insurance. */
  static void defaultInsurance(AgencyRow row, int position, RecordFeed feed) {
    if (!row.has(position)) {
      feed.set(Field.MORTGAGE_INSURANCE, 0);
    }
  }

  /** Reads the 14 columns from the last paid installment to principal forgiveness. */
  static void readDisposal(AgencyRow row, int first, Map<String, Double> disposal) {
    int position = first;
    for (String key : MONTHS) {
      disposal.put(key, row.month(position++, key));
    }
    for (String key : AMOUNTS) {
      disposal.put(key, row.number(position++, key));
    }
    disposal.put(NetLoss.FORGIVEN_PRINCIPAL, row.number(position + 1, NetLoss.FORGIVEN_PRINCIPAL));
  }
}
