package io.rollcast.data.datasets;

import io.rollcast.data.datasets.quality.BookMovements;
import io.rollcast.data.datasets.quality.Survey;
import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.data.datasets.revision.Readiness;
import io.rollcast.data.datasets.revision.Reconciliation;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.state.TransitionCounts;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.HangUps;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/datasets")
@Tag(name = "Datasets", description = "Loan histories, revision by revision")
class DatasetController {

  private final Datasets datasets;
  private final Economies economies;

  DatasetController(Datasets datasets, Economies economies) {
    this.datasets = datasets;
    this.economies = economies;
  }

  @GetMapping
  @Operation(summary = "List datasets")
  Paged<Dataset> listDatasets(Paging paging) {
    return datasets.list(paging);
  }

  @GetMapping("/{name}")
  @Operation(summary = "Read a dataset's size and span")
  Dataset getDataset(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable Integer revision) {
    return datasets.describe(name, revision);
  }

  @DeleteMapping("/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      summary = "Delete a dataset and all its revisions",
      description =
          "Its projections and scoring runs go with it. Refused while a model version, a severity"
              + " model or a reserve rests on it. The example deletes what the example import"
              + " made.")
  void deleteDataset(@PathVariable @Parameter(example = "example") String name) {
    datasets.delete(name);
  }

  @GetMapping("/{name}/loans/{loanId}")
  @Operation(summary = "Read a loan and its history")
  StoredLoan getLoan(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "SIM000000001") String loanId,
      @RequestParam(required = false) @Nullable Integer revision) {
    Revision found = datasets.revision(name, revision);
    LoanHistory loan = datasets.loans(found, List.of(loanId)).get(loanId);
    if (loan == null) {
      throw Datasets.noSuchLoan(found, loanId);
    }
    return StoredLoan.of(found, loan);
  }

  @GetMapping("/{name}/transitions")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Count the observed transitions")
  Transitions getTransitions(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Parameter(example = "delinquency") @Nullable String scheme,
      @RequestParam(required = false) @Nullable String buckets,
      @RequestParam(required = false) @Nullable Double partialTolerance,
      @RequestParam(required = false) @Nullable Boolean partialBands,
      @RequestParam(required = false)
          @Parameter(schema = @Schema(allowableValues = {"monthly", "annual"}))
          @Nullable String compounding,
      @RequestParam(required = false) @Nullable Boolean splitPayoffs,
      @RequestParam(required = false) @Nullable Integer defaultAtMonths,
      @RequestParam(required = false)
          @Parameter(schema = @Schema(allowableValues = {"censored", "prepaid"}))
          @Nullable String repurchases,
      @RequestParam(required = false) @Nullable String from,
      @RequestParam(required = false) @Nullable String to,
      @RequestParam(required = false) @Nullable Integer revision) {

    Period period = WrittenMonth.period(from, to);
    Revision found = datasets.revision(name, revision);
    StateScheme states =
        new SchemeChoice(
                scheme,
                defaultAtMonths,
                repurchases,
                SchemeChoice.buckets(buckets),
                partialTolerance,
                partialBands,
                compounding,
                splitPayoffs)
            .complete(found.summary().payoffCausesKnown())
            .build();
    TransitionCounts counts = new TransitionCounts(states);
    datasets.loans(found).forEach(HangUps.watch(), loan -> counts.add(loan, period::contains));
    return Transitions.of(found, states, counts);
  }

  @GetMapping("/{name}/quality")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Check a dataset's quality, against the macro series loaded now")
  Quality getQuality(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable Integer revision) {
    return survey(name, revision).quality();
  }

  @GetMapping("/{name}/readiness")
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "Say whether a dataset is ready to train and to reserve, and what is missing")
  Readiness getReadiness(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable Integer revision) {
    Readiness stored = datasets.revision(name, revision).summary().readiness();
    return stored != null ? stored : survey(name, revision).readiness();
  }

  @GetMapping("/{name}/reconciliation")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Reconcile loans and balances from one month's end to another's")
  Reconciliation getReconciliation(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable String from,
      @RequestParam(required = false) @Nullable String to,
      @RequestParam(required = false) @Nullable Double ledgerBalance,
      @RequestParam(required = false) @Nullable Integer revision) {
    Double ledger = Ledger.checked(ledgerBalance);
    Revision found = datasets.revision(name, revision);
    int closing = found.monthOrLast("to", WrittenMonth.standard("to", to));
    int first =
        from == null
            ? Months.EARLIEST
            : found.monthOrLast("from", WrittenMonth.standard("from", from)) + 1;
    BookMovements movements = new BookMovements();
    datasets.loans(found).forEach(HangUps.watch(), loan -> movements.add(new DerivedHistory(loan)));
    Reconciliation moves = movements.reconcile(first, closing, ledger);
    if (moves == null) {
      throw new Refusal(
          "invalid-period",
          "The dataset has no record after from and up to to. Give an earlier from, or a later"
              + " to.");
    }
    return moves;
  }

  private Survey survey(String name, @Nullable Integer revision) {
    Revision found = datasets.revision(name, revision);
    Survey survey = new Survey(economies.load(economies.pin(found.economy(), null)));
    datasets.loans(found).forEach(HangUps.watch(), survey::add);
    return survey;
  }
}
