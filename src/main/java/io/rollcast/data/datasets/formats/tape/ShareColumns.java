package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.data.datasets.formats.nature.ColumnRole;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the part of each loan that the lender owns, and the part that is guaranteed. */
final class ShareColumns {
  private static final List<ColumnRole> ROLES =
      List.of(
          ColumnRole.UNGUARANTEED_PART,
          ColumnRole.GUARANTEED_PART,
          ColumnRole.SOLD_PART,
          ColumnRole.OWNED_PART,
          ColumnRole.SOME_PART);

  private final List<PartColumn> parts = new ArrayList<>();
  private final Set<Integer> mapped = new HashSet<>();
  private final NetBalance netBalance;
  private final List<Warning> said = new ArrayList<>();
  private @Nullable PartColumn owned;
  private @Nullable PartColumn guaranteed;
  private @Nullable PartColumn either;
  private boolean net;

  ShareColumns(TapeHeader found, List<Integer> free, Mapping mapping) {
    Map<Integer, ColumnRole> roles = new TreeMap<>();
    roles.put(found.columnOf(Target.of(Field.OWNED_SHARE)), ColumnRole.OWNED_PART);
    roles.put(found.columnOf(Target.SOLD_SHARE), ColumnRole.SOLD_PART);
    roles.put(found.columnOf(Target.GUARANTEED_BALANCE), ColumnRole.GUARANTEED_PART);
    roles.remove(-1);
    mapped.addAll(roles.keySet());
    for (int column : free) {
      if (found.name(column).equals(Field.OWNED_SHARE.key())) {
        mapped.add(column);
      }
      ROLES.stream()
          .filter(role -> role.fits(found.name(column)))
          .findFirst()
          .ifPresent(role -> roles.put(column, role));
    }
    roles.forEach(
        (column, role) -> parts.add(new PartColumn(column, found.name(column), role, mapping)));
    netBalance = new NetBalance(found, parts);
  }

  void see(Row row) {
    for (PartColumn part : parts) {
      part.see(row);
    }
    netBalance.see(row);
  }

  void settle(TapeColumn.Context context) {
    parts.forEach(part -> part.settle(context));
    parts.removeIf(part -> !part.holdsParts() && !mapped.contains(part.index));
    owned = best(ColumnRole.SOLD_PART, ColumnRole.OWNED_PART);
    guaranteed = best(ColumnRole.GUARANTEED_PART, ColumnRole.UNGUARANTEED_PART);
    either = owned == null ? best(ColumnRole.SOME_PART, ColumnRole.SOME_PART) : null;
    if (owned == null || !owned.hasValues()) {
      return;
    }
    String evidence = mapped.contains(owned.index) ? null : netBalance.evidence();
    String column = Refusal.quote(owned.name);
    String balance = Refusal.quote(netBalance.balanceName());
    net = evidence != null;
    if (evidence != null) {
      said.add(FileMessage.BALANCE_IS_NET.say(balance, evidence, column));
    } else if (!mapped.contains(owned.index) && !netBalance.isShownWhole()) {
      said.add(
          FileMessage.BALANCE_IS_WHOLE.say(
              column,
              owned.role == ColumnRole.SOLD_PART ? "sold" : "owned",
              owned.unit(),
              balance));
    }
  }

  /** A ratio is the same from month to month, and needs no balance. */
  private @Nullable PartColumn best(ColumnRole first, ColumnRole second) {
    return parts.stream()
        .filter(part -> part.role == first || part.role == second)
        .min(
            Comparator.comparing((PartColumn part) -> !mapped.contains(part.index))
                .thenComparing(part -> !part.hasValues())
                .thenComparing(PartColumn::isOriginal)
                .thenComparing(PartColumn::inDollars)
                .thenComparing(part -> part.role != first))
        .orElse(null);
  }

  /** Those that hold amounts or ratios, used or not. */
  List<Integer> columns() {
    return parts.stream().map(part -> part.index).toList();
  }

  List<Field> fields(int column) {
    if (owned != null && owned.index == column) {
      return List.of(Field.OWNED_SHARE);
    }
    return guaranteed != null && guaranteed.index == column
        ? List.of(Field.GUARANTEED_SHARE)
        : List.of();
  }

  List<Warning> warnings() {
    return said;
  }

  /** Whether a column says how much of each loan was sold. */
  boolean givesOwned() {
    return owned != null;
  }

  /**
   * Completes a record whose balance has been read.
   *
   * @return the column that has a part of this loan and does not say whose, or how much
   */
  @Nullable String read(Row row, RecordFeed feed) {
    LoanRecord record = feed.record();
    if (guaranteed != null && Double.isNaN(record.number(Field.GUARANTEED_SHARE))) {
      double share = share(guaranteed, row, record);
      // A guarantee of more than is owed covers it all.
      share = guaranteed.inDollars() ? Math.min(1, share) : share;
      feed.set(
          Field.GUARANTEED_SHARE,
          guaranteed.role == ColumnRole.GUARANTEED_PART ? share : rest(share));
    }
    if (owned != null) {
      double share = net || owned.isBlank(row) ? 1 : ownedShare(owned, row, record);
      feed.set(Field.OWNED_SHARE, share);
      return Field.OWNED_SHARE.admits(share) || !(record.number(Field.BALANCE) > 0)
          ? null
          : owned.name;
    }
    double part = either == null ? Double.NaN : share(either, row, record);
    return either != null && part > 0 && part != 1 ? either.name : null;
  }

  private static double ownedShare(PartColumn column, Row row, LoanRecord record) {
    double share = share(column, row, record);
    if (column.role == ColumnRole.SOLD_PART) {
      return rest(share);
    }
    return share == 0 && column.zeroIsFiller() ? 1 : share;
  }

  /** 1 less 0.9 is 0.1, and not 0.09999999999999998. */
  private static double rest(double share) {
    return Math.rint((1 - share) * 1e14) / 1e14;
  }

  /** Dollars that are more than the balance were those of the loan as it was made. */
  private static double share(PartColumn column, Row row, LoanRecord record) {
    double value = column.value(row);
    if (!column.inDollars()) {
      return value;
    }
    double balance = record.number(Field.BALANCE);
    double original = record.number(Field.ORIGINAL_BALANCE);
    boolean asMade = column.isOriginal() || Double.isNaN(balance) || value > 1.01 * balance;
    double whole = asMade && original >= value ? original : balance;
    double share = whole > 0 ? value / whole : Double.NaN;
    return share > 1 && share <= 1.01 ? 1 : share;
  }
}
