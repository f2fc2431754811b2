package io.rollcast.platform.warnings;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Size;
import io.rollcast.engine.warning.Touched;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How much of a book some warnings touch. Null is unknown.
 *
 * @param weight the share of the book that decides the level: by balance where that is known, else
 *     the most that it can be by rows or loans, and else 1
 */
record Extent(@Nullable Long loans, @Nullable Double balance, double weight) {
  private static final Extent UNKNOWN = new Extent(null, null, 1);

  /** Of warnings of one kind. A loan that several touch counts once, or the figure is unknown. */
  static Extent of(List<Warning> warnings, Book book) {
    Kind kind = warnings.get(0).kind();
    boolean whole = kind.guidance().whole();
    List<Extent> parts = new ArrayList<>();
    Set<String> pools = new HashSet<>();
    Long rows = null;
    boolean allCounted = true;
    for (Warning warning : warnings) {
      Long ownRows = warning.size().rows();
      if (ownRows != null) {
        // Summed before they are divided, so that it is all one how files are grouped.
        rows = Objects.requireNonNullElse(rows, 0L) + ownRows;
        continue;
      }
      Extent own = stated(warning.size(), book);
      List<String> named = own == null && whole ? pools(warning, book) : List.of();
      if (own == null && whole && named.isEmpty()) {
        return all(book);
      }
      allCounted &= own != null;
      pools.addAll(named);
      if (named.isEmpty()) {
        parts.add(Objects.requireNonNullElse(own, UNKNOWN));
      }
    }
    Touched measured = book.measured().get(kind);
    if (allCounted && measured != null) {
      return touching(measured, book);
    }
    if (rows != null) {
      parts.add(new Extent(null, null, share(rows, book.rows())));
    }
    pools.stream()
        .sorted()
        .map(book.pools()::get)
        .reduce(Touched::plus)
        .ifPresent(sum -> parts.add(touching(sum, book)));
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return parts.contains(all(book))
        ? all(book)
        : new Extent(null, null, parts.stream().mapToDouble(Extent::weight).sorted().sum());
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

  /** Null if the size is unknown. */
  private static @Nullable Extent stated(Size size, Book book) {
    Long loans = size.loans();
    Double balance = size.balance();
    if (size.exposure() != null) {
      return new Extent(null, null, share(size.exposure(), book.balance()));
    }
    if (size.departed()) {
      return balance == null || balance == 0
          ? new Extent(loans, null, share(loans, book.loans()))
          : new Extent(loans, balance, share(balance, book.balance()));
    }
    return loans == null && balance == null ? null : sized(loans, balance, book);
  }

  /**
   * Text of releases 0.1.0 and 0.2.0 has names only as they were quoted: a long one is cut short,
   * and one that holds the list's separator comes in pieces.
   */
  private static List<String> pools(Warning warning, Book book) {
    Set<String> all = book.pools().keySet();
    if (all.containsAll(warning.pools())) {
      return warning.pools();
    }
    String quoted = ", '" + String.join("', '", warning.pools()) + "', ";
    return all.stream().filter(pool -> quoted.contains(", " + Refusal.quote(pool) + ", ")).toList();
  }

  private static double share(@Nullable Number part, @Nullable Number whole) {
    return part == null || whole == null || whole.doubleValue() <= 0
        ? 1
        : part.doubleValue() / whole.doubleValue();
  }
}
