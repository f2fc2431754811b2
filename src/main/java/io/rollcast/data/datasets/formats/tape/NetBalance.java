package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.data.datasets.formats.nature.ColumnRole;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a tape's balance is already net of the part that was sold, which must then not
 * be taken off again. The rows' arithmetic decides, and failing that the balance's name.
 */
final class NetBalance {
  private static final int ROWS_WEIGHED = 2_000;
  private static final Pattern NET_NAME =
      Pattern.compile(".*(net|owned|retained|book|ledger|ourshare|bankshare).*|gl.*");
  private static final Pattern OTHER_BALANCE =
      Pattern.compile(
          "(?!.*(orig|limit|commit|pri(or|ev)|guar|senior)).*(bal|prin|upb|outstanding).*");

  private final int balanceAt;
  private final String balanceName;
  private final Map<Integer, String> others = new TreeMap<>();
  private final List<PartColumn> parts;
  private long weighed;
  private long net;
  private long gross;
  private String evidence = "";

  NetBalance(TapeHeader found, List<PartColumn> parts) {
    this.parts =
        parts.stream()
            .filter(part -> part.role == ColumnRole.SOLD_PART || part.role == ColumnRole.OWNED_PART)
            .filter(part -> !part.isOriginal())
            .toList();
    balanceAt = found.columnOf(Target.of(Field.BALANCE));
    balanceName = balanceAt < 0 ? "" : found.name(balanceAt);
    for (int i = 0; i < found.header().names().size(); i++) {
      int column = i;
      if (i != balanceAt
          && parts.stream().noneMatch(part -> part.index == column)
          && OTHER_BALANCE.matcher(Texts.key(found.name(i))).matches()) {
        others.put(i, found.name(i));
      }
    }
  }

  void see(Row row) {
    if (parts.isEmpty() || balanceAt < 0 || weighed >= ROWS_WEIGHED) {
      return;
    }
    double balance = PartColumn.rough(row.cell(balanceAt));
    double soldDollars = Double.NaN;
    double ownedDollars = Double.NaN;
    double ownedShare = Double.NaN;
    for (PartColumn part : parts) {
      double value = Math.abs(PartColumn.rough(row.cell(part.index)));
      double share = value > 1 || row.cell(part.index).hasPercentSign() ? value / 100 : value;
      if (value > 100) {
        soldDollars = part.role == ColumnRole.SOLD_PART ? value : soldDollars;
        ownedDollars = part.role == ColumnRole.OWNED_PART ? value : ownedDollars;
      } else if (share > 0 && share < 1) {
        ownedShare = part.role == ColumnRole.SOLD_PART ? 1 - share : share;
      }
    }
    if (!(balance > 0) || (Double.isNaN(soldDollars) && Double.isNaN(ownedShare))) {
      return;
    }
    weighed++;
    // The whole loan if the balance is net, and the lender's part if it is not.
    double whole = DerivedHistory.orElse(balance + soldDollars, balance / ownedShare);
    double kept = DerivedHistory.orElse(balance - soldDollars, balance * ownedShare);
    if (near(ownedDollars, kept)
        || (near(kept, balance * ownedShare) && !Double.isNaN(soldDollars))) {
      gross++;
    } else if (near(ownedDollars, balance)
        || (near(whole, balance / ownedShare) && !Double.isNaN(soldDollars))) {
      vote("it is the lender's share of the whole");
    } else if (column(row, whole) != null) {
      vote(Refusal.quote(Objects.requireNonNull(column(row, whole))) + " holds the whole loan");
    } else if (column(row, kept) != null) {
      gross++;
    } else if (soldDollars > 1.01 * balance) {
      vote("more was sold than it holds");
    }
  }

  private void vote(String why) {
    evidence = net++ == 0 ? why : evidence;
  }

  private @Nullable String column(Row row, double amount) {
    for (Map.Entry<Integer, String> other : others.entrySet()) {
      if (near(PartColumn.rough(row.cell(other.getKey())), amount)) {
        return other.getValue();
      }
    }
    return null;
  }

  /** A percentage is rounded to two decimals or so. */
  private static boolean near(double a, double b) {
    return b > 0 && Math.abs(a - b) <= 0.002 * b;
  }

  /** Why the balance is taken to be net; null if it is not. */
  @Nullable String evidence() {
    if (net + gross > 0) {
      return net > gross ? evidence : null;
    }
    return NET_NAME.matcher(Texts.key(balanceName)).matches() ? "its name says so" : null;
  }

  /** Whether any row's arithmetic, or the name, shows that the balance is the whole loan's. */
  boolean isShownWhole() {
    return gross > 0 || Texts.key(balanceName).matches(".*(gross|total|whole).*");
  }

  String balanceName() {
    return balanceName;
  }
}
