package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.NetLoss;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.UsStates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One of the agencies' kinds of file, through all the widths that it has had. */
abstract class AgencyLayout {
  /**
   * Where a target is.
   *
   * @param unknown the number that the agency writes for unknown; NaN if it leaves a blank
   */
  record Place(int position, Target target, double unknown) {}

  /** Another pass over the file, for what one row does not settle. */
  interface Search {
    void until(Predicate<AgencyRow> found);
  }

  private final String format;
  private final List<Integer> widths;
  private final List<Place> places;
  private final @Nullable String[] lastCodes = new String[Field.ALL.size()];
  private final double[] lastNumbers = new double[Field.ALL.size()];
  private final @Nullable String[] lastCells = new String[Field.ALL.size()];
  private final @Nullable String[] lastTexts = new String[Field.ALL.size()];

  AgencyLayout(String format, List<Integer> widths, Place... places) {
    this.format = format;
    this.widths = widths;
    this.places = List.of(places);
  }

  static Place at(int position, Target target) {
    return new Place(position, target, Double.NaN);
  }

  static Place at(int position, Field field) {
    return at(position, field, Double.NaN);
  }

  static Place at(int position, Field field, double unknown) {
    return new Place(position, Target.of(field), unknown);
  }

  /** Whether the columns that every width shares hold what they should. */
  abstract boolean fits(AgencyRow row);

  /** Whether the later columns are those of the row's width, and not a copy's own additions. */
  abstract boolean tailFits(AgencyRow row);

  /** Fills in what the places alone do not. */
  abstract void finish(AgencyRow row, RecordFeed feed);

  boolean monthLeads() {
    return false;
  }

  String name(AgencyRow row) {
    return row.width() + " columns";
  }

  /** The name once the rows are read, which may have shown more than the first did. */
  String nameAsRead(String name, int width) {
    return name;
  }

  /** The width of a sheet with no header, whose first rows have values up to this position. */
  int widthOfSheet(int filled) {
    return widths.get(widths.size() - 1);
  }

  /** Called before the rows are filled. */
  void begin(Search file) {}

  /** Doubts gathered over the file. */
  List<Warning> warnings() {
    return List.of();
  }

  final String format() {
    return format;
  }

  /** In rising order. */
  final List<Integer> widths() {
    return widths;
  }

  final List<Place> places() {
    return places;
  }

  /** The target's position; 0 if the layout lacks it. */
  final int positionOf(Target target) {
    return places.stream()
        .filter(place -> place.target().equals(target))
        .mapToInt(Place::position)
        .findFirst()
        .orElse(0);
  }

  final void fill(AgencyRow row, RecordFeed feed) {
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      Field field = place.target().field();
      if (field != null && !row.isEmpty(place.position())) {
        read(row, place, field, feed);
      }
    }
    finish(row, feed);
  }

  /**
   * The exit for the zero-balance code at a position, with the amounts that {@code disposal} adds.
   */
  static void readExit(
      AgencyRow row, int position, RecordFeed feed, Consumer<Map<String, Double>> disposal) {
    double code = row.whole(position, "zero balance code");
    if (Double.isNaN(code) || code == 0) {
      return;
    }
    Exit exit = Exit.ofZeroBalanceCode((int) code);
    if (exit == null) {
      throw row.bad(position, "zero balance code", "is not a zero balance code");
    }
    Map<String, Double> amounts = new HashMap<>();
    disposal.accept(amounts);
    amounts.values().removeIf(amount -> amount.isNaN());
    amounts.replaceAll(
        (key, amount) -> amount + 0.0); // no -0.0, which would make equal rows differ
    amounts.remove(NetLoss.REMOVAL_BALANCE, 0.0);
    feed.record().ending(new Ending(exit, Codes.padded((int) code, 2), amounts));
  }

  /** A code of so many digits, the same String while the number repeats; null for none or 0. */
  final @Nullable String digitCode(Field field, double number, int digits, RecordFeed feed) {
    if (!(number > 0 && number < Math.pow(10, digits))) {
      if (number != 0 && !Double.isNaN(number)) {
        feed.outOfRange(field);
      }
      return null;
    }
    if (lastNumbers[field.ordinal()] != number) {
      lastNumbers[field.ordinal()] = number;
      lastCodes[field.ordinal()] = Codes.padded((int) number, digits);
    }
    return lastCodes[field.ordinal()];
  }

  /** The first three digits of the ZIP code. */
  double zip(AgencyRow row, int position) {
    return row.whole(position, Field.ZIP.key());
  }

  /** A category's standard name, or null. */
  @Nullable String category(Field field, String code) {
    return Codes.category(field, code);
  }

  private void read(AgencyRow row, Place place, Field field, RecordFeed feed) {
    int position = place.position();
    switch (field.kind()) {
      case TEXT -> feed.record().text(field, repeatedText(row, position, field, feed));
      case MONTH -> feed.set(field, row.month(position, field.key()));
      case FLAG -> feed.set(field, flag(row, position, field));
      case MONEY, PERCENT, FRACTION, WHOLE -> {
        if (field == Field.MONTHS_DELINQUENT) {
          readStatus(row, position, feed);
        } else {
          double value =
              field.kind() == Field.Kind.WHOLE
                  ? row.whole(position, field.key())
                  : row.number(position, field.key());
          feed.set(field, value == place.unknown() ? Double.NaN : value);
        }
      }
    }
  }

  private static void readStatus(AgencyRow row, int position, RecordFeed feed) {
    if (Character.isLetter(row.cell(position).charAt(0))) {
      switch (row.code(position)) {
        case "R", "RA" -> feed.set(Field.REO, 1);
        case "X", "XX", "" -> {}
        default -> throw row.bad(position, "delinquency status", "is not a delinquency status");
      }
    } else {
      // Some copies have -1 and -2 for X.
      double months = row.whole(position, "delinquency status");
      feed.set(Field.MONTHS_DELINQUENT, months < 0 ? Double.NaN : months);
    }
  }

  private static double flag(AgencyRow row, int position, Field field) {
    String code = row.code(position);
    return switch (code) {
      case "Y", "P" -> 1; // P: in a prior month
      case "N" -> 0;
      case "", "U", "UNKNOWN", "7", "9" -> Double.NaN;
      default -> {
        double flag = Codes.flag(code);
        if (Double.isNaN(flag) && !row.isCode(position, "[79]")) {
          throw row.bad(position, field.key(), "is not Y or N");
        }
        yield flag;
      }
    };
  }

  /** A loan's text repeats on each of its rows, and is decoded once. */
  private @Nullable String repeatedText(AgencyRow row, int position, Field field, RecordFeed feed) {
    int at = field.ordinal();
    String cell = row.cell(position).toString();
    if (lastTexts[at] == null || !cell.equals(lastCells[at])) {
      lastTexts[at] = text(row, position, field, feed);
      lastCells[at] = cell;
    }
    return lastTexts[at];
  }

  private @Nullable String text(AgencyRow row, int position, Field field, RecordFeed feed) {
    Cell cell = row.cell(position);
    if (cell.isMissing()) {
      return null;
    }
    return switch (field) {
      case SELLER -> Texts.cut(cell.toString(), Codes.LONGEST_TEXT);
      case MSA -> digitCode(field, row.whole(position, field.key()), 5, feed);
      case ZIP -> digitCode(field, zip(row, position), 3, feed);
      default -> {
        String code = row.code(position);
        String known = field == Field.PROPERTY_STATE ? UsStates.code(code) : category(field, code);
        if (known == null && !row.isCode(position, "U|9|99|XX")) {
          feed.outOfRange(field);
        }
        yield known;
      }
    };
  }
}
