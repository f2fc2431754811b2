package io.rollcast.data.datasets.formats.agency;

import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells which signs a Freddie Mac disposal is written in. Release 47 reversed them and added three
 * columns, but a copy may have gained or lost columns, so the amounts decide where they can.
 */
final class FreddieSigns {
  /** Proceeds are positive; costs and losses are negative. */
  static final int OLD = 1;

  static final int FROM_RELEASE_47 = -1;
  static final int RELEASE_47_WIDTH = 35;
  private static final int UNKNOWN = 0;

  /**
   * In dollars. A refund of costs, or a sale that cost more than it brought, is taken to be less.
   */
  private static final double LARGEST_CREDIT = 5_000;

  private boolean searched;
  private int shown = UNKNOWN;
  private long doubtful;

  /** The sign of the row's proceeds: by its own amounts, else by the file's, else by its width. */
  int of(AgencyRow row, AgencyLayout.Search file) {
    int own = proven(row);
    if (own != UNKNOWN) {
      shown = own;
      return own;
    }
    double proceeds = proceeds(row);
    double costs = costs(row);
    // With neither, the loan's whole balance was lost.
    double hint = proceeds == 0 && costs == 0 ? -amount(row, 22) : proceeds - costs;
    if (hint == 0 || addsUp(row, OLD)) {
      return shown != UNKNOWN ? shown : ofWidth(row.width()); // either sign gives the same loss
    }
    if (shown == UNKNOWN && !searched) {
      searched = true;
      file.until(
          other -> {
            shown = other.has(9) ? proven(other) : UNKNOWN;
            return shown != UNKNOWN;
          });
    }
    int expected = shown != UNKNOWN ? shown : ofWidth(row.width());
    if (hint * expected > 0) {
      return expected;
    }
    doubtful++;
    boolean padded = row.width() == RELEASE_47_WIDTH && !row.has(33);
    return shown == UNKNOWN && (padded || Math.abs(hint) > LARGEST_CREDIT) ? -expected : expected;
  }

  /** Whether the amounts have shown other signs than this width has as published. */
  boolean contradict(int width) {
    return shown == -ofWidth(width);
  }

  List<Warning> warnings() {
    return doubtful == 0 ? List.of() : List.of(FileMessage.LOSS_SIGNS.say(doubtful));
  }

  private static int ofWidth(int width) {
    return width == RELEASE_47_WIDTH ? FROM_RELEASE_47 : OLD;
  }

  /** Either proceeds or costs alone may be a credit, so it takes both, or the reported loss. */
  private static int proven(AgencyRow row) {
    boolean old = addsUp(row, OLD);
    if (old != addsUp(row, FROM_RELEASE_47)) {
      return old ? OLD : FROM_RELEASE_47;
    }
    double sale = amount(row, 15);
    return sale * costs(row) < 0 ? (int) Math.signum(sale) : UNKNOWN;
  }

  /** Whether, under this sign, the parts come within a dollar of the actual loss of either sign. */
  private static boolean addsUp(AgencyRow row, int sign) {
    double reported = Math.abs(amount(row, 22));
    double owed = amount(row, 27) + Math.abs(amount(row, 28));
    double summed = owed - sign * (proceeds(row) + costs(row));
    return reported > 0 && owed > 0 && Math.abs(Math.abs(summed) - reported) <= 1;
  }

  private static double proceeds(AgencyRow row) {
    return amount(row, 14) + amount(row, 15) + amount(row, 16);
  }

  private static double costs(AgencyRow row) {
    return row.has(17)
        ? amount(row, 17)
        : IntStream.rangeClosed(18, 21).mapToDouble(position -> amount(row, position)).sum();
  }

  /** As written; 0 for a blank or a code. */
  private static double amount(AgencyRow row, int position) {
    return row.has(position) && row.areNumbers(position) ? row.number(position, "amount") : 0;
  }
}
