package io.rollcast.data.datasets.quality;

import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.engine.loan.LoanHistory;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Counts a finding, and keeps the first loans that have it. */
public final class Tally {
  private static final int EXAMPLES = 5;

  private final Set<String> examples = new LinkedHashSet<>();
  private long count;

  public void add(LoanHistory loan) {
    count++;
    if (examples.size() < EXAMPLES) {
      examples.add(loan.loanId());
    }
  }

  /** Takes in the tally of the loans that follow. */
  void merge(Tally next) {
    count += next.count;
    next.examples.stream().takeWhile(any -> examples.size() < EXAMPLES).forEach(examples::add);
  }

  public Quality.Finding finding() {
    return together(List.of(this));
  }

  static Quality.Finding together(Collection<Tally> tallies) {
    return new Quality.Finding(
        tallies.stream().mapToLong(tally -> tally.count).sum(),
        tallies.stream().flatMap(tally -> tally.examples.stream()).limit(EXAMPLES).toList());
  }
}
