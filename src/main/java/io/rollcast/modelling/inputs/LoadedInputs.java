package io.rollcast.modelling.inputs;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.loans.GivenLoans;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.StandIns;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.cluster.ComputeBackend;
import io.rollcast.modelling.models.LoadedModel;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pinned inputs, ready for the engine.
 *
 * @param loans the dataset's, in this process; with no dataset, none
 */
public record LoadedInputs(
    @Nullable LoadedModel version,
    @Nullable Revision dataset,
    Economies.Edition economy,
    LoanData loans) {

  /** The version, of inputs that name one. */
  public LoadedModel model() {
    return Objects.requireNonNull(version);
  }

  /** What every result from this model on these loans should say. The list may be added to. */
  public List<Warning> caveats() {
    return caveatsOn(dataset);
  }

  /** The same, for some loans of a dataset that was not loaded whole. */
  public List<Warning> caveatsOn(@Nullable Revision source) {
    List<Warning> caveats = model().caveats(source != null && source.simulated());
    StandIns.withoutSeries(model().model().inputs(), economy.series())
        .ifPresent(first -> caveats.add(0, first));
    return caveats;
  }

  /** The dataset's loans in a month, or else those of the request. */
  public LoanBook book(int month, @Nullable List<LoanInput> given) {
    return new LoanBook(
        month,
        loans,
        given == null
            ? List.of()
            : given.stream().map(loan -> GivenLoans.entry(loan, model().model().scheme())).toList(),
        version == null ? SimilarLoans.HOMES : version.measured());
  }

  /** The same, with the loans where a backend has them. */
  public LoadedInputs on(ComputeBackend backend) {
    return new LoadedInputs(version, dataset, economy, loans.on(backend.loans()));
  }
}
