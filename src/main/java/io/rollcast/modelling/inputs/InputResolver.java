package io.rollcast.modelling.inputs;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.loans.GivenLoans;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.Require;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.loan.Loans;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.platform.Limits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Pins the model, dataset and economy that a request names, and loads what is pinned. */
@Service
public class InputResolver {

  /** Whose economy is read where a request names none. The built-in model has none of its own. */
  public enum EconomyOf {
    MODEL,
    DATASET
  }

  private final ModelRegistry registry;
  private final Datasets datasets;
  private final Economies economies;
  private final Workers workers;
  private final Limits limits;

  InputResolver(
      ModelRegistry registry,
      Datasets datasets,
      Economies economies,
      Workers workers,
      Limits limits) {
    this.registry = registry;
    this.datasets = datasets;
    this.economies = economies;
    this.workers = workers;
    this.limits = limits;
  }

  /** A name (its champion), name@alias or name/version. */
  public LoadedModel model(@Nullable String reference) {
    return registry.resolve(reference);
  }

  /**
   * Refuses a dataset whose step is not the model's, unless that rests on the reference. A request
   * with no dataset pins none.
   */
  public PinnedInputs pin(InputNames request, @Nullable LoadedModel model, EconomyOf fallback) {
    Revision dataset =
        request.dataset() == null
            ? null
            : datasets.revision(request.dataset(), request.datasetRevision());
    if (dataset != null && model != null && !Input.anyTypical(model.model().inputs())) {
      dataset.requireStep(model.model().stepMonths());
    }
    String usual =
        fallback == EconomyOf.MODEL && model != null && !model.builtIn()
            ? model.economy()
            : dataset != null ? dataset.economy() : Economies.DEFAULT;
    return new PinnedInputs(
        model == null ? null : model.key(),
        dataset,
        economies.pin(request.economy(), usual, request.macroRevision()));
  }

  public LoadedInputs load(PinnedInputs pinned) {
    return loaded(
        pinned.version() == null ? null : registry.get(pinned.version()),
        pinned.dataset(),
        economies.load(pinned.economy()));
  }

  /** A model and its economy as the database now has them, for a call that names no dataset. */
  public LoadedInputs latest(
      @Nullable String model, @Nullable String economy, @Nullable Integer macroRevision) {
    LoadedModel version = model(model);
    return loaded(
        version, null, economies.load(economies.pin(economy, version.economy(), macroRevision)));
  }

  /** For a call that must not wait on the database once its model and economy have been used. */
  public LoadedInputs inMemory(
      @Nullable String model, @Nullable String economy, @Nullable Integer macroRevision) {
    LoadedModel version = registry.inMemory(model);
    return loaded(version, null, economies.inMemory(economy, version.economy(), macroRevision));
  }

  /**
   * The month of a book: that which the request's loans share, or else one of the dataset's, its
   * last by default. Refuses faulty loans, and too many.
   */
  public int month(LoadedInputs inputs, @Nullable String asOf, @Nullable List<LoanInput> loans) {
    if (loans == null) {
      return Require.required("dataset", inputs.dataset()).monthOrLast("asOf", asOf);
    }
    Limits.check("The number of loans", loans.size(), limits.loansPerCall(), "loans-per-call");
    return GivenLoans.month(
        loans,
        asOf == null ? Months.NONE : Months.parse("asOf", asOf),
        inputs.model().model(),
        inputs.economy().series());
  }

  private LoadedInputs loaded(
      @Nullable LoadedModel version, @Nullable Revision dataset, Economies.Edition economy) {
    LoanData loans =
        dataset == null
            ? LoanData.streamed(
                Loans.of(List.of()),
                economy.series(),
                version == null ? 1 : version.model().stepMonths(),
                Map.of(),
                workers)
            : LoanData.streamed(
                datasets.loans(dataset),
                economy.series(),
                dataset.stepMonths(),
                dataset.summary().attributes(),
                workers);
    return new LoadedInputs(version, dataset, economy, loans);
  }
}
