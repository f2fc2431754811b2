package io.rollcast.engine.reserve;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What would be said of every loan's covariates alike, which a table's rows need not repeat. */
public final class CommonCautions {
  private static final int BLOCK = 256;

  private final TransitionModel model;
  private final List<LoanMonth> waiting = new ArrayList<>();
  private final Found found = new Found();

  private static final class Found implements Serializable {
    private static final long serialVersionUID = 1L;

    long loans;
    final Set<Warning> common = new HashSet<>();

    void add(long more, Set<Warning> theirs) {
      if (loans == 0) {
        common.addAll(theirs);
      } else if (more > 0) {
        common.retainAll(theirs);
      }
      loans += more;
    }
  }

  private CommonCautions(TransitionModel model) {
    this.model = model;
  }

  /** Their texts, over the loans that the model could measure. None for a single loan. */
  public static Set<String> of(LoanBook book, TransitionModel model, Progress progress) {
    if (model.inputs().isEmpty()) {
      return Set.of();
    }
    Found all =
        book.parts()
            .sum(
                (part, site) -> new CommonCautions(model).read(part, site.progress()),
                (total, next) -> total.add(next.loans, next.common),
                progress);
    return all.loans < 2
        ? Set.of()
        : all.common.stream().map(Warning::text).collect(Collectors.toSet());
  }

  private Found read(LoanBook.Part part, Progress progress) {
    part.place(
        model,
        progress,
        placement -> {
          if (placement instanceof Placement.Live live
              && (found.loans == 0 || !found.common.isEmpty())) {
            waiting.add(live.loan());
            if (waiting.size() == BLOCK) {
              readWaiting();
            }
          }
        });
    readWaiting();
    return found;
  }

  private void readWaiting() {
    if (!waiting.isEmpty()) {
      List<Set<Warning>> byLoan =
          waiting.stream().<Set<Warning>>map(loan -> new HashSet<>()).toList();
      InputCautions.opening(
          model.inputs(),
          new LoanBlock(List.copyOf(waiting), Outlook.FLAT),
          (row, warning) -> byLoan.get(row).add(warning));
      byLoan.forEach(own -> found.add(1, own));
      waiting.clear();
    }
  }
}
