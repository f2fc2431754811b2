package io.rollcast.reserves;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.book.Book;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.state.State;
import io.rollcast.loans.GivenLoan;
import io.rollcast.loans.GivenLoans;
import io.rollcast.loans.LoanInput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run's loans: a dataset's at one month, or those of the request. */
record Portfolio(ReserveRequest request, @Nullable Revision dataset, Loans histories) {
  Map<String, Covariate.Type> attributes() {
    return GivenLoans.attributes(dataset, request.loans());
  }

  /**
   * Hands each loan on the book to one of two consumers.
   *
   * @param left gets the reason, which completes "The loan ...", and the loan's latest record
   */
  void forEach(
      TransitionModel model,
      Economy economy,
      LossBasis method,
      Progress progress,
      Consumer<Exposure> reserved,
      BiConsumer<String, LoanMonth> left) {
    BiConsumer<LoanMonth, State> onBook =
        (position, state) -> {
          Exposure loan = new Exposure(position, state);
          String obstacle =
              state.absorbs() && !loan.inDefault() ? "has been paid off" : loan.obstacle(method);
          if (obstacle == null) {
            reserved.accept(loan);
          } else {
            left.accept(obstacle, position);
          }
        };
    int asOf = request.month();
    histories.forEach(
        progress,
        history ->
            Book.place(
                history,
                economy,
                model,
                asOf,
                held -> onBook.accept(held.position(), model.scheme().state(held.state())),
                (reason, last) -> {
                  if (reason.equals(Book.IN_DEFAULT)) {
                    onBook.accept(last, State.DEFAULT);
                  } else {
                    left.accept(reason, last);
                  }
                }));
    for (int i = 0; i < given().size(); i++) {
      progress.report(i / (double) given().size(), "Reading loans");
      GivenLoan loan = GivenLoan.of(given().get(i), model, economy);
      onBook.accept(loan.position(), model.scheme().state(loan.state()));
    }
  }

  /** The same, cut down to one loan. */
  Portfolio only(String loanId, Datasets datasets) {
    return dataset != null
        ? new Portfolio(
            request,
            dataset,
            Loans.of(List.copyOf(datasets.loans(dataset, List.of(loanId)).values())))
        : new Portfolio(
            request.with(
                Map.of(
                    "loans",
                    given().stream().filter(loan -> loanId.equals(loan.loanId())).toList())),
            null,
            histories);
  }

  List<LoanInput> given() {
    return Objects.requireNonNullElse(request.loans(), List.of());
  }
}
