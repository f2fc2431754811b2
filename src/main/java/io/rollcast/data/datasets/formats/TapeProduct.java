package io.rollcast.data.datasets.formats;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value of a tape's product column, and the class of its loans. A product whose loans are of
 * several classes has an entry for each.
 *
 * @param recognised if not, the class is only assumed
 * @param month the last of the files, in which the loans and their balance are counted
 */
public record TapeProduct(
    String column,
    String product,
    String loanClass,
    boolean recognised,
    @Nullable String month,
    long loans,
    double balance) {

  /** Stands for an empty cell, here and in the mapping's classCodes. */
  public static final String BLANK = "(blank)";

  /** The products of all the files, as of their last month: those not recognised first. */
  public static List<TapeProduct> of(List<FileReading> files) {
    List<TapeProduct> all =
        files.stream()
            .flatMap(file -> Stream.ofNullable(file.products()).flatMap(List::stream))
            .toList();
    String last =
        all.stream()
            .map(TapeProduct::month)
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
    Map<List<Object>, TapeProduct> merged = new LinkedHashMap<>();
    for (TapeProduct each : all) {
      // A static file has no month, and each of its loans counts.
      boolean counts = each.month == null || each.month.equals(last);
      merged.merge(
          List.of(Codes.key(each.product), each.loanClass, each.recognised),
          counts ? each : each.with(last, 0, 0),
          (a, b) -> a.with(a.month, a.loans + b.loans, a.balance + b.balance));
    }
    return merged.values().stream()
        .sorted(
            Comparator.comparing(TapeProduct::recognised)
                .thenComparing(TapeProduct::balance, Comparator.reverseOrder())
                .thenComparing(TapeProduct::product)
                .thenComparing(TapeProduct::loanClass))
        .toList();
  }

  private TapeProduct with(@Nullable String asOf, long count, double owed) {
    return new TapeProduct(
        column, product, loanClass, recognised, asOf, count, Math.rint(owed * 100) / 100);
  }
}
