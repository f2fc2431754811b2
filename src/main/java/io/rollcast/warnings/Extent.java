package io.rollcast.warnings;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.Frame;
import io.rollcast.engine.warning.Reading;
import io.rollcast.engine.warning.Touched;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How much of a book some warnings touch. Null is unknown.
 *
 * @param weight the share of the book that decides the level: by balance where that is known, else
 *     the most that it can be by rows or loans, and else 1
 */
record Extent(@Nullable Long loans, @Nullable Double balance, double weight) {
  private static final String NUMBER = "([0-9][0-9,]{0,24}(?:\\.[0-9]+)?)";
  private static final String LOANS = NUMBER + " loans?";

  // Each is made from the wording that it finds.
  private static final Pattern LEADING = Pattern.compile(NUMBER);
  private static final Pattern OWING = Pattern.compile(Frame.OWING.say(LOANS, NUMBER, ""));
  private static final Pattern COUNTED = Pattern.compile(Frame.COUNTED.say(LOANS, ""));
  private static final Pattern TRANSITIONS =
      Pattern.compile(Frame.COUNTED.say(NUMBER + " transitions?", ""));
  private static final Pattern IN_POOLS = Pattern.compile(Frame.IN_POOLS.say("('.*')", ""));
  private static final Pattern LAST_OWED = Pattern.compile(Frame.LAST_OWED.say(LOANS, NUMBER));
  private static final Pattern OTHER_MONTHS =
      Pattern.compile(Frame.OTHER_MONTHS.say(LOANS, NUMBER + " other months?"));

  private static final Extent UNKNOWN = new Extent(null, null, 1);

  /** Of warnings of one kind. A loan that several touch counts once, or the figure is unknown. */
  static Extent of(List<Reading> readings, Book book) {
    boolean whole = readings.get(0).kind().guidance().whole();
    List<Extent> parts = new ArrayList<>();
    Set<String> pools = new HashSet<>();
    boolean allCounted = true;
    for (Reading reading : readings) {
      Extent own = stated(reading, book);
      Set<String> named = own == null && whole ? pools(reading, book) : Set.of();
      if (own == null && whole && named.isEmpty()) {
        return all(book);
      }
      allCounted &= own != null;
      pools.addAll(named);
      if (named.isEmpty()) {
        parts.add(Objects.requireNonNullElse(own, UNKNOWN));
      }
    }
    Touched measured = book.measured().get(readings.get(0).kind());
    if (allCounted && measured != null) {
      return touching(measured, book);
    }
    pools.stream()
        .sorted()
        .map(book.pools()::get)
        .reduce(Touched::plus)
        .ifPresent(sum -> parts.add(touching(sum, book)));
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return parts.stream()
        .filter(part -> part.equals(all(book)))
        .findFirst()
        .orElse(new Extent(null, null, parts.stream().mapToDouble(Extent::weight).sum()));
  }

  private static Extent all(Book book) {
    return new Extent(book.loans(), book.balance(), 1);
  }

  /** Loans whose balances come to 0 are mostly those with none known. */
  private static Extent touching(Touched touched, Book book) {
    boolean known = touched.balance() != 0 || touched.loans() == 0;
    return sized(touched.loans(), known ? (Double) touched.balance() : null, book);
  }

  private static Extent sized(@Nullable Long loans, @Nullable Double balance, Book book) {
    Double whole = book.balance();
    // Sums in another order differ in their last digits.
    boolean everyLoan = loans != null && loans.equals(book.loans());
    if (everyLoan && (balance == null || (whole != null && Math.abs(balance - whole) < 0.01))) {
      return all(book);
    }
    return new Extent(
        loans,
        balance,
        balance != null && whole != null ? share(balance, whole) : share(loans, book.loans()));
  }

  /** What a warning's own text says that it touches; null if it says nothing. */
  private static @Nullable Extent stated(Reading reading, Book book) {
    String framed = reading.message() == null ? reading.text() : reading.prefix();
    Matcher owing = OWING.matcher(framed);
    if (owing.lookingAt()) {
      return sized((long) number(owing.group(1)), number(owing.group(2)), book);
    }
    Matcher counted = COUNTED.matcher(framed);
    if (counted.lookingAt()) {
      return sized((long) number(counted.group(1)), null, book);
    }
    Matcher transitions = TRANSITIONS.matcher(framed);
    Map<String, String> slots = reading.slots();
    Double rows = leading(transitions.lookingAt() ? transitions.group(1) : slots.get("rows"));
    if (rows != null) {
      return new Extent(null, null, share(rows * reading.files(), book.rows()));
    }
    Double exposure = leading(slots.get("exposure"));
    if (exposure != null) {
      return new Extent(null, null, share(exposure, book.balance()));
    }
    String groups = slots.get("groups");
    if (groups != null) {
      return ofGroups(groups, book);
    }
    Double loans = leading(slots.get("loans"));
    Double balance = leading(slots.get("balance"));
    return loans == null && balance == null
        ? null
        : sized(loans == null ? null : (Long) loans.longValue(), balance, book);
  }

  /** Loans that left the book in different months or ways, and so are different loans. */
  private static Extent ofGroups(String groups, Book book) {
    Touched sum =
        LAST_OWED
            .matcher(groups)
            .results()
            .map(group -> new Touched((long) number(group.group(1)), number(group.group(2))))
            .reduce(new Touched(0, 0), Touched::plus);
    Matcher more = OTHER_MONTHS.matcher(groups);
    if (more.find()) {
      long loans = sum.loans() + (long) number(more.group(1));
      return new Extent(loans, null, share(loans, book.loans()));
    }
    return sum.balance() == 0
        ? new Extent(sum.loans(), null, share(sum.loans(), book.loans()))
        : new Extent(sum.loans(), sum.balance(), share(sum.balance(), book.balance()));
  }

  private static Set<String> pools(Reading reading, Book book) {
    Matcher framed = IN_POOLS.matcher(reading.prefix());
    Set<String> named = new HashSet<>();
    if (framed.lookingAt()) {
      String list = ", " + framed.group(1) + ", ";
      book.pools().keySet().stream()
          .filter(pool -> list.contains(", " + Refusal.quote(pool) + ", "))
          .forEach(named::add);
    }
    return named;
  }

  private static double share(@Nullable Number part, @Nullable Number whole) {
    return part == null || whole == null || whole.doubleValue() <= 0
        ? 1
        : part.doubleValue() / whole.doubleValue();
  }

  private static @Nullable Double leading(@Nullable String text) {
    Matcher found = LEADING.matcher(Objects.requireNonNullElse(text, ""));
    return found.lookingAt() ? (Double) number(found.group()) : null;
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(",", ""));
  }
}
