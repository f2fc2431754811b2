package io.rollcast.engine.loan;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loans whose history one fit may learn from: those of some classes (ASC 326-20-30-8). Who owns
 * a loan does not matter, but property that was foreclosed when first seen has no history as a
 * loan.
 */
public record SimilarLoans(Set<LoanClass> classes) implements Predicate<LoanHistory>, Serializable {
  public static final SimilarLoans FIRST_LIENS = new SimilarLoans(Set.of(LoanClass.FIRST_LIEN));
  public static final SimilarLoans JUNIORS_AND_LINES =
      new SimilarLoans(Set.of(LoanClass.JUNIOR_LIEN, LoanClass.HOME_EQUITY_LINE));
  public static final SimilarLoans HOMES =
      new SimilarLoans(
          Set.of(LoanClass.FIRST_LIEN, LoanClass.JUNIOR_LIEN, LoanClass.HOME_EQUITY_LINE));
  public static final SimilarLoans ANY = new SimilarLoans(Set.of(LoanClass.values()));

  public SimilarLoans {
    classes = Set.copyOf(classes);
  }

  /** Null unless there are some keys, and each is a class's. */
  public static @Nullable SimilarLoans ofKeys(@Nullable Collection<String> keys) {
    return keys == null || keys.isEmpty() || !LoanClass.KEYS.containsAll(keys)
        ? null
        : new SimilarLoans(
            Set.copyOf(
                keys.stream().map(key -> Objects.requireNonNull(LoanClass.ofKey(key))).toList()));
  }

  /** In the classes' order. */
  public List<String> keys() {
    return Stream.of(LoanClass.values()).filter(classes::contains).map(LoanClass::key).toList();
  }

  /** Earlier releases fitted all loans together, so those that only they stored are first liens. */
  public static LoanClass classOf(LoanHistory loan, int index) {
    return loan.hasEarlierRules(loan.size() - 1) && LoanClass.stated(loan, index) == null
        ? LoanClass.FIRST_LIEN
        : LoanClass.of(loan, index);
  }

  /** Judged as it began, so that what became of a loan cannot select it. */
  @Override
  public boolean test(LoanHistory loan) {
    return loan.size() > 0 && otherKind(loan) == null;
  }

  /** What a loan is, in a word, if it is not one of these; else null. */
  public @Nullable String otherKind(LoanHistory loan) {
    for (int i = 0; i < loan.size(); i = loan.endOfRun(i)) {
      if (i == 0 || loan.isNewLoan(i)) {
        LoanClass its = classOf(loan, i);
        if (!classes.contains(its)) {
          return its.key();
        }
      }
    }
    return loan.size() > 0 && Holding.of(loan, 0) == Holding.FORECLOSED && loan.isOnTape(0)
        ? Holding.FORECLOSED.key()
        : null;
  }
}
