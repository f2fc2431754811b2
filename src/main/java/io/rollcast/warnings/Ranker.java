package io.rollcast.warnings;

import io.rollcast.engine.Months;
import io.rollcast.engine.warning.Guidance;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Reading;
import io.rollcast.engine.warning.Weight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Groups warnings by kind, and puts those that matter most first. */
public final class Ranker {
  /** Ties keep their order, which is that of the kinds. */
  public static final Comparator<RankedWarning> ORDER =
      Comparator.comparing((RankedWarning warning) -> !warning.needsAction())
          .thenComparing(RankedWarning::balance, Comparator.nullsLast(Comparator.reverseOrder()));

  private Ranker() {}

  /** Each warning is in the details of exactly one entry. */
  public static List<RankedWarning> of(List<String> warnings, Book book) {
    if (warnings.isEmpty()) {
      return List.of();
    }
    Map<Kind, List<Reading>> byKind = new EnumMap<>(Kind.class);
    for (String warning : warnings) {
      Reading reading = Reading.of(warning);
      byKind.computeIfAbsent(reading.kind(), absent -> new ArrayList<>()).add(reading);
    }
    return byKind.values().stream().map(readings -> entry(readings, book)).sorted(ORDER).toList();
  }

  private static RankedWarning entry(List<Reading> readings, Book book) {
    Kind kind = readings.get(0).kind();
    Guidance guidance = kind.guidance();
    Extent extent = Extent.of(readings, book);
    boolean action =
        extent.weight() >= guidance.weight().material
            && (guidance.weight() != Weight.STALE || isStale(readings, book));
    Double balance = extent.balance();
    Double whole = book.balance();
    return new RankedWarning(
        action ? RankedWarning.ACTION : RankedWarning.NOTE,
        kind.code(),
        guidance.title(),
        Meanings.of(guidance, readings),
        guidance.remedy(),
        balance,
        // Loans that have left the book can owe more than those still on it.
        balance != null && whole != null && whole > 0 && balance <= whole
            ? (Double) (balance / whole)
            : null,
        extent.loans(),
        readings.stream().map(Reading::text).toList());
  }

  private static boolean isStale(List<Reading> readings, Book book) {
    String asOf = book.month();
    if (asOf == null) {
      return false;
    }
    // Months in this form sort as text does.
    String oldest = Months.format(Months.parse("asOf", asOf) - Weight.USUAL_LAG_MONTHS);
    return readings.stream()
        .anyMatch(reading -> reading.slots().getOrDefault("month", asOf).compareTo(oldest) < 0);
  }
}
