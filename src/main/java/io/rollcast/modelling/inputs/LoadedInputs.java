package io.rollcast.modelling.inputs;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.loans.GivenLoans;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.ClassChoice;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanPartition;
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

  /** The same, for a version that need not be stored. */
  public LoadedInputs of(LoadedModel other) {
    return new LoadedInputs(other, dataset, economy, loans);
  }

  /**
   * The dataset's loans of the classes that the version learnt from, to test it on. A first lien's
   * model may try other homes.
   *
   * @param work its name, for the warning of those that are left out
   */
  public Partitions<LoanPartition> inClass(
      Partitions<LoanPartition> all, String work, List<Warning> warnings) {
    if (dataset == null || !dataset.summary().mixesClasses()) {
      return all;
    }
    SimilarLoans learnt = model().description().specification().loanClasses();
    ClassChoice choice =
        ClassChoice.among(
            learnt == null
                ? List.of(SimilarLoans.FIRST_LIENS, SimilarLoans.HOMES)
                : List.of(learnt, model().measured()),
            all);
    if (!choice.any()) {
      throw new Refusal(
          "other-class",
          "The dataset has no loan of a class that the model measures, only "
              + choice.others().words()
              + ". Train a model on them.");
    }
    warnings.addAll(choice.others().warnings(work, choice.taken()));
    return choice.of(all);
  }

  /** The same, with the loans where a backend has them. */
  public LoadedInputs on(ComputeBackend backend) {
    return new LoadedInputs(version, dataset, economy, loans.on(backend.loans()));
  }
}
