package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.TapeProduct;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.data.datasets.formats.nature.ColumnRole;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say what a row is: its class, why it is held, and whose it is. They are read
 * together once the row's fields have been, and stay attributes as well. None makes a row bad.
 */
final class NatureColumns {
  private final ClassColumns classes;
  private final HoldingColumns holdings;
  private final ShareColumns shares;
  private final List<String> names;

  /** Of the loans that were sold in a part that is not known. */
  private final ProductTally participated = new ProductTally();

  NatureColumns(TapeHeader found, Mapping mapping) {
    names = found.header().names();
    Set<String> optedOut =
        Objects.requireNonNullElse(mapping.attributes(), List.<String>of()).stream()
            .map(Texts::key)
            .collect(Collectors.toSet());
    ColumnGuesses guesses = found.columns();
    int guarantee = found.columnOf(Target.of(Field.GUARANTEED_SHARE));
    if (guarantee >= 0
        && !guesses.isMapped(guarantee)
        && ColumnRole.key(names.get(guarantee)).endsWith("portion")) {
      guesses.keepAsAttribute(guarantee, "A portion may be a share or an amount.");
    }
    List<Integer> free =
        IntStream.range(0, names.size())
            .filter(i -> !guesses.matches.containsKey(i) && !guesses.ignored.contains(i))
            .filter(i -> !optedOut.contains(Texts.key(names.get(i))))
            .boxed()
            .toList();
    classes = new ClassColumns(found, free, mapping);
    holdings = new HoldingColumns(found, free, mapping);
    shares = new ShareColumns(found, free, mapping);
  }

  void see(Row row) {
    classes.see(row);
    holdings.see(row);
    shares.see(row);
  }

  void settle(TapeColumn.Context context) {
    classes.settle();
    shares.settle(context);
    holdings.settle(shares.columns());
  }

  /** See {@link HoldingColumns#heed}. */
  void heedHoldings(Set<String> columnKeys) {
    holdings.heed(columnKeys);
  }

  /** Takes a heading that stands among the rows. */
  void under(String heading) {
    classes.under(heading);
  }

  void read(Row row, RecordFeed feed) {
    LoanRecord record = feed.record();
    classes.read(row, record);
    String unsaid = shares.read(row, feed);
    String flagged = holdings.read(row, record);
    String column = unsaid != null || shares.givesOwned() ? unsaid : flagged;
    if (column != null) {
      participated.add(column, "", LoanClass.FIRST_LIEN, false, record);
    }
  }

  /** The keys of the fields that a column helps to give; null for none. */
  @Nullable List<String> gives(int column) {
    List<String> fields =
        Stream.of(
                classes.columns().contains(column) ? List.of(Field.LOAN_CLASS) : List.<Field>of(),
                holdings.fields(column),
                shares.fields(column))
            .flatMap(List::stream)
            .map(Field::key)
            .toList();
    return fields.isEmpty() ? null : fields;
  }

  /** Whether there are products to count. */
  boolean listsProducts() {
    return classes.listsProducts();
  }

  void countAfresh() {
    classes.startAfresh();
    participated.clear();
  }

  @Nullable List<TapeProduct> products() {
    return classes.tally.products();
  }

  void warn(List<Warning> warnings) {
    warnings.addAll(holdings.doubts());
    warnings.addAll(shares.warnings());
    for (TapeProduct each :
        Objects.requireNonNullElse(participated.products(), List.<TapeProduct>of())) {
      if (each.loans() > 0) {
        warnings.add(
            FileMessage.SHARE_NOT_READ.say(
                Refusal.quote(each.column()),
                Slot.rows(each.loans(), "loan"),
                Slot.exposure(each.balance())));
      }
    }
  }
}
