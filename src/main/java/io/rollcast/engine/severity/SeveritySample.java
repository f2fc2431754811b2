package io.rollcast.engine.severity;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.SimilarLoans;
import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The loans whose defaults one severity is fitted to. Not public API. */
public record SeveritySample(SimilarLoans similar, Apart apart) implements Serializable {
  /** Loans that a run treats apart, whatever their class. */
  @FunctionalInterface
  public interface Apart extends Serializable {
    Apart NONE = economy -> loan -> null;

    /** Gives such a loan's kind in a word, and null for any other. */
    Function<LoanHistory, @Nullable String> kinds(Economy economy);
  }

  /** Gives null for a loan of the sample. */
  Function<LoanHistory, @Nullable String> otherKind(Economy economy) {
    Function<LoanHistory, @Nullable String> kinds = apart.kinds(economy);
    return loan -> {
      String kind = similar.otherKind(loan);
      return kind != null || loan.size() == 0 ? kind : kinds.apply(loan);
    };
  }
}
