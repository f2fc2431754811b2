package io.rollcast.engine.book;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.OtherHistory;
import io.rollcast.engine.loan.SimilarLoans;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The classes of a mixed dataset that a model learns from or is judged on, and the loans left.
 *
 * @param any whether some loan is of those classes
 */
public record ClassChoice(SimilarLoans taken, boolean any, OtherHistory others) {
  /** Those that are taken, wherever they are. */
  public Partitions<LoanPartition> of(Partitions<LoanPartition> loans) {
    return LoanPartition.where(loans, taken::test);
  }

  /** Takes those that the loans have of the first choice that has any; or else the first choice. */
  public static ClassChoice among(List<SimilarLoans> choices, Partitions<LoanPartition> loans) {
    loans.willReadAgain();
    Set<LoanClass> present =
        loans.<EnumSet<LoanClass>>sum(
            (part, site) -> {
              EnumSet<LoanClass> seen = EnumSet.noneOf(LoanClass.class);
              part.loans()
                  .where(SimilarLoans.ANY)
                  .forEach(site.progress(), loan -> seen.add(SimilarLoans.classOf(loan, 0)));
              return seen;
            },
            EnumSet::addAll);
    SimilarLoans taken =
        choices.stream()
            .map(choice -> choice.classes().stream().filter(present::contains).toList())
            .filter(classes -> !classes.isEmpty())
            .map(classes -> new SimilarLoans(Set.copyOf(classes)))
            .findFirst()
            .orElse(choices.get(0));
    return new ClassChoice(
        taken,
        taken.classes().stream().anyMatch(present::contains),
        loans.sum(
            (part, site) -> {
              OtherHistory others = new OtherHistory();
              part.loans()
                  .forEach(
                      site.progress(),
                      loan -> {
                        String kind = taken.otherKind(loan);
                        if (kind != null) {
                          others.add(kind, loan);
                        }
                      });
              return others;
            },
            OtherHistory::merge));
  }
}
