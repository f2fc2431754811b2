package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.data.datasets.formats.nature.ColumnRole;
import io.rollcast.data.datasets.formats.nature.HoldingWords;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.NoDate;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads why each row is on the tape, whether it is in foreclosure, and who guarantees it. */
final class HoldingColumns {
  private static final List<ColumnRole> ROLES =
      List.of(
          ColumnRole.PARTICIPATED,
          ColumnRole.FOR_SALE,
          ColumnRole.FOR_INVESTMENT,
          ColumnRole.SERVICED,
          ColumnRole.TAKEN,
          ColumnRole.FORECLOSURE,
          ColumnRole.GUARANTOR,
          ColumnRole.INVESTOR,
          ColumnRole.HOLDING,
          ColumnRole.PRODUCT,
          ColumnRole.CLASS,
          ColumnRole.GROUP,
          ColumnRole.CALL_CODE);

  /** The roles whose columns say nothing else, so that a value which is not understood matters. */
  private static final Set<ColumnRole> FLAGS =
      Set.of(ColumnRole.FOR_SALE, ColumnRole.FOR_INVESTMENT, ColumnRole.SERVICED);

  /**
   * What one value says.
   *
   * @param foreclosure 1, 0 or NaN
   * @param since the month of a foreclosure or a taking that is known only by its date
   */
  private record Says(
      @Nullable Holding holding,
      double foreclosure,
      int since,
      @Nullable String guarantor,
      boolean participated) {
    static final Says NOTHING = of(null);

    static Says of(@Nullable Holding holding) {
      return new Says(holding, Double.NaN, Months.NONE, null, false);
    }

    boolean leavesScope() {
      return holding != null && holding != Holding.INVESTMENT;
    }
  }

  private final List<WordColumn<Says>> sources = new ArrayList<>();
  private final Set<Integer> givingHolding = new HashSet<>();
  private final List<Warning> doubts = new ArrayList<>();
  private final int stateAt;
  private final int mappedAt;
  private final ColumnGuesses guesses;
  private final List<WordColumn<Says>> active = new ArrayList<>();

  HoldingColumns(TapeHeader found, List<Integer> free, Mapping mapping) {
    guesses = found.columns();
    stateAt = found.columnOf(Target.STATE);
    mappedAt = found.columnOf(Target.of(Field.HOLDING));
    Map<Integer, ColumnRole> roles = new TreeMap<>();
    for (int column : free) {
      List<String> first = found.columns().values(column).values();
      // Under any name, HFI and HFS can mean one thing only.
      boolean byValues =
          !first.isEmpty()
              && first.stream().distinct().allMatch(text -> HoldingWords.holding(text) != null)
              && !ColumnRole.key(found.name(column)).matches(".*(pri|prev|orig|occ|purp|prop).*");
      boolean ofBuyers =
          ColumnRole.OWNER.fits(found.name(column))
              && first.stream().anyMatch(HoldingWords::namesInvestor);
      ROLES.stream()
          .filter(role -> role.fits(found.name(column)))
          .findFirst()
          .or(() -> Optional.of(ColumnRole.INVESTOR).filter(role -> ofBuyers))
          .or(() -> Optional.of(ColumnRole.HOLDING).filter(role -> byValues))
          .ifPresent(role -> roles.put(column, role));
    }
    roles.put(stateAt, ColumnRole.HOLDING);
    roles.put(found.columnOf(Target.of(Field.LOAN_CLASS)), ColumnRole.PRODUCT);
    roles.put(mappedAt, ColumnRole.HOLDING);
    roles.put(found.columnOf(Target.HELD_FOR_SALE), ColumnRole.FOR_SALE);
    roles.put(found.columnOf(Target.of(Field.FORECLOSURE)), ColumnRole.FORECLOSURE);
    roles.put(found.columnOf(Target.of(Field.GUARANTOR)), ColumnRole.GUARANTOR);
    roles.remove(-1);
    roles.forEach(
        (column, role) -> {
          String name = found.name(column);
          sources.add(
              new WordColumn<>(
                  column, name, role, mapping, text -> says(column, name, role, text)));
        });
  }

  private Says says(int column, String name, ColumnRole role, String text) {
    if (text.isEmpty()) {
      return Says.NOTHING;
    }
    double flag = text.equalsIgnoreCase("x") ? 1 : Codes.flag(text);
    Holding named = HoldingWords.holding(text);
    return switch (role) {
      case FOR_SALE -> flagged(flag, Holding.HELD_FOR_SALE, named);
      case FOR_INVESTMENT -> flagged(1 - flag, Holding.HELD_FOR_SALE, named);
      case SERVICED ->
          flagged(HoldingWords.namesInvestor(text) ? 1 : flag, Holding.SERVICED, named);
      case TAKEN ->
          monthOf(flag, text) == Months.NONE
              ? flagged(flag, Holding.FORECLOSED, named)
              : new Says(Holding.FORECLOSED, Double.NaN, monthOf(flag, text), null, false);
      case INVESTOR -> Says.of(HoldingWords.namesInvestor(text) ? Holding.SERVICED : named);
      case PARTICIPATED ->
          new Says(
              null, Double.NaN, Months.NONE, null, flag == 1 || Texts.key(text).contains("sold"));
      case FORECLOSURE -> foreclosure(flag, text);
      case GUARANTOR ->
          new Says(
              null,
              Double.NaN,
              Months.NONE,
              HoldingWords.guarantor(flag == 1 ? name : text),
              false);
      case HOLDING -> status(column, name, text, named);
      default ->
          new Says(
              named == Holding.INVESTMENT ? null : named,
              Double.NaN,
              Months.NONE,
              null,
              Texts.key(text).contains("partic") && Texts.key(text).contains("sold"));
    };
  }

  private static Says flagged(double flag, Holding ifSo, @Nullable Holding named) {
    return Says.of(Double.isNaN(flag) ? named : flag == 1 ? ifSo : Holding.INVESTMENT);
  }

  private Says status(int column, String name, String text, @Nullable Holding named) {
    String key = Texts.key(text);
    boolean ofOwner =
        column == mappedAt || ColumnRole.key(name).matches(".*(holding|owner|servicing).*");
    boolean sold =
        ofOwner ? HoldingWords.namesInvestor(text) : column != stateAt && key.equals("sold");
    Holding holding = sold ? Holding.SERVICED : named;
    // The status column's own reader marks a property as taken, or the loan as ended.
    return new Says(
        column == stateAt && holding == Holding.FORECLOSED ? null : holding,
        HoldingWords.inForeclosure(text) ? 1 : Double.NaN,
        Months.NONE,
        null,
        key.contains("particip") && !key.matches(".*(purchased|bought|non|not).*"));
  }

  /** The earliest month that a date could be in; none for a flag or a word. */
  private static int monthOf(double flag, String text) {
    return Stream.of(DateOrder.values())
        .filter(order -> Double.isNaN(flag) && !NoDate.matches(text))
        .flatMap(
            order -> Stream.ofNullable(WrittenDate.parse(text, order, WrittenDate.LOAN_CENTURY)))
        .mapToInt(WrittenDate::month)
        .min()
        .orElse(Months.NONE);
  }

  /** Any stage counts, such as Referred or Judgment, but for those that end it. */
  private static Says foreclosure(double flag, String text) {
    int since = monthOf(flag, text);
    double begun = flag;
    if (since != Months.NONE) {
      begun = 1;
    } else if (Double.isNaN(flag) && HoldingWords.deniesForeclosure(text)) {
      begun = 0;
    } else if (Double.isNaN(flag) && HoldingWords.isForeclosureStage(text)) {
      begun = 1;
    }
    return new Says(null, begun, since, null, false);
  }

  void see(Row row) {
    for (WordColumn<Says> source : sources) {
      source.see(row);
    }
  }

  /** {@code shares}: the columns that were found to hold amounts. */
  void settle(Collection<Integer> shares) {
    sources.removeIf(source -> shares.contains(source.index));
    for (WordColumn<Says> source : List.copyOf(sources)) {
      double leaving = source.share(text -> source.meaning(text).leavesScope());
      if (source.role == ColumnRole.INVESTOR && leaving == 1 && !source.hasBlanks()) {
        // It may be the buyer that the loans were written for, or a servicer's own book.
        doubts.add(FileMessage.ALL_OF_INVESTORS.say(Refusal.quote(source.name)));
        sources.remove(source);
        continue;
      }
      if (leaving > 0 || FLAGS.contains(source.role) || source.index == mappedAt) {
        givingHolding.add(source.index);
      }
      List<String> unread =
          source.values().stream()
              .filter(text -> source.meaning(text).holding == null && !Codes.isUnknown(text))
              .sorted()
              .limit(5)
              .map(
                  text ->
                      guesses.withholds(source.index)
                          ? "values that are left out"
                          : Refusal.quote(text))
              .distinct()
              .toList();
      boolean needsAll =
          FLAGS.contains(source.role)
              || source.index == mappedAt
              || (source.role == ColumnRole.INVESTOR && (leaving > 0 || sortsByOwner(source)));
      if (needsAll && !unread.isEmpty()) {
        doubts.add(
            FileMessage.HOLDING_NOT_READ.say(Refusal.quote(source.name), Slot.listing(unread)));
      }
    }
    sources.stream()
        .filter(source -> !fields(source).isEmpty() || has(source, Says::participated))
        .forEach(active::add);
  }

  /** A servicing system gives each owner a code. Yes and no may mark a rented home instead. */
  private static boolean sortsByOwner(WordColumn<Says> source) {
    return source.values().size() + (source.hasBlanks() ? 1 : 0) > 1
        && source.values().stream().anyMatch(text -> Double.isNaN(Codes.flag(text)))
        && !ColumnRole.key(source.name).matches(".*(loan|ln|note)(id|number|nbr|no)");
  }

  private static boolean has(WordColumn<Says> source, Predicate<Says> test) {
    return source.values().stream().map(source::meaning).anyMatch(test);
  }

  /**
   * A holding stands until it is changed. So a column that has ever said Held for Sale says
   * investment by its silence, even in a month when it says that of no loan.
   */
  void heed(Set<String> columnKeys) {
    sources.stream()
        .filter(source -> columnKeys.contains(Texts.key(source.name)))
        .forEach(source -> givingHolding.add(source.index));
  }

  /** What a column gives. */
  List<Field> fields(int column) {
    return sources.stream()
        .filter(source -> source.index == column)
        .flatMap(source -> fields(source).stream())
        .toList();
  }

  private List<Field> fields(WordColumn<Says> source) {
    List<Field> fields = new ArrayList<>();
    if (givingHolding.contains(source.index)) {
      fields.add(Field.HOLDING);
    }
    if (has(source, says -> !Double.isNaN(says.foreclosure))) {
      fields.add(Field.FORECLOSURE);
    }
    if (has(source, says -> says.guarantor != null)) {
      fields.add(Field.GUARANTOR);
    }
    return fields;
  }

  List<Warning> doubts() {
    return doubts;
  }

  /**
   * Completes a record whose share has been read.
   *
   * @return the column that says a part of the loan was sold, if any
   */
  @Nullable String read(Row row, LoanRecord record) {
    Holding holding = Holding.INVESTMENT;
    String participated = null;
    double owned = record.number(Field.OWNED_SHARE);
    for (WordColumn<Says> source : active) {
      Says says = source.meaning(source.text(row));
      boolean soldInPart = says.holding == Holding.SERVICED && owned > 0 && owned < 1;
      if (says.holding != null
          && says.holding.compareTo(holding) > 0
          && !soldInPart
          && (says.since == Months.NONE || says.since <= record.month())) {
        holding = says.holding;
      }
      boolean paying =
          record.number(Field.DAYS_PAST_DUE) < 30 || record.number(Field.MONTHS_DELINQUENT) == 0;
      if (!Double.isNaN(says.foreclosure)
          && (says.since == Months.NONE || (says.since <= record.month() && !paying))
          && record.number(Field.FORECLOSURE) != 1
          && record.month() != Months.NONE) {
        record.number(Field.FORECLOSURE, says.foreclosure);
      }
      if (says.guarantor != null) {
        record.text(Field.GUARANTOR, says.guarantor);
      }
      participated = says.participated ? source.name : participated;
    }
    if (!givingHolding.isEmpty()) {
      record.text(Field.HOLDING, holding.key());
    }
    return participated;
  }
}
