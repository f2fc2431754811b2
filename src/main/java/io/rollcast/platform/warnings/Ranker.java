package io.rollcast.platform.warnings;

import io.rollcast.engine.Months;
import io.rollcast.engine.warning.Guidance;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Warning;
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
  public static List<RankedWarning> of(List<Warning> warnings, Book book) {
    if (warnings.isEmpty()) {
      return List.of();
    }
    Map<Kind, List<Warning>> byKind = new EnumMap<>(Kind.class);
    for (Warning warning : warnings) {
      byKind.computeIfAbsent(warning.kind(), absent -> new ArrayList<>()).add(warning);
    }
    return byKind.values().stream().map(alike -> entry(alike, book)).sorted(ORDER).toList();
  }

  private static RankedWarning entry(List<Warning> warnings, Book book) {
    Kind kind = warnings.get(0).kind();
    Guidance guidance = kind.guidance();
    Extent extent = Extent.of(warnings, book);
    boolean action =
        extent.weight() >= guidance.weight().material
            && (guidance.weight() != Weight.STALE || isStale(warnings, book));
    Double balance = extent.balance();
    Double whole = book.balance();
    return new RankedWarning(
        action ? RankedWarning.ACTION : RankedWarning.NOTE,
        kind.code(),
        guidance.title(),
        Meanings.of(guidance, warnings),
        guidance.remedy(),
        balance,
        // Loans that have left the book can owe more than those still on it.
        balance != null && whole != null && whole > 0 && balance <= whole
            ? (Double) (balance / whole)
            : null,
        extent.loans(),
        Warning.texts(warnings));
  }

  private static boolean isStale(List<Warning> warnings, Book book) {
    String asOf = book.month();
    if (asOf == null) {
      return false;
    }
    // Months in this form sort as text does.
    String oldest = Months.format(Months.parse("asOf", asOf) - Weight.USUAL_LAG_MONTHS);
    return warnings.stream()
        .flatMap(warning -> warning.slot("month").stream())
        .anyMatch(month -> month.compareTo(oldest) < 0);
  }
}
