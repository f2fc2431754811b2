package io.rollcast.forecasting.scoring;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.loans.GivenLoans;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.NamedLoan;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.scoring.LoanScore;
import io.rollcast.engine.scoring.ScoreSpec;
import io.rollcast.engine.scoring.Scorer;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.platform.CallShare;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Memory;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Scoring", description = "Per-loan probabilities, answered at once")
class ScoreController {
  /** Explanations are held in memory until the answer is written. */
  private static final long MAX_CONTRIBUTIONS = 2_000_000;

  // What a loan's result holds: itself, each state now and at the horizon, each covariate's
  // warning, and each contribution.
  private static final long BYTES_A_LOAN = 500;
  private static final long BYTES_A_STATE = 130;
  private static final long BYTES_AN_INPUT = 60;
  private static final long BYTES_A_CONTRIBUTION = 100;

  /** Stored loans are read so many at a time, in whole blocks. Their histories may be long. */
  private static final int STORED_AT_ONCE = 2048;

  private static final long BYTES_A_STORED_MONTH = 200;

  private final InputResolver resolver;
  private final Datasets datasets;
  private final Limits limits;

  ScoreController(InputResolver resolver, Datasets datasets, Limits limits) {
    this.resolver = resolver;
    this.datasets = datasets;
    this.limits = limits;
  }

  @PostMapping("/score")
  @Cost(Cost.Kind.QUICK)
  @Operation(
      summary = "Score loans, next month and at a horizon",
      description =
          "A loan that cannot be scored gets an error in its place, and the rest are scored.")
  @Example(
      name = "A loan 30 days late",
      body =
          """
          {"model": "demo", "horizonMonths": 12,
           "loans": [{"loanId": "A1", "month": "2019-12", "monthsDelinquent": 1, "creditScore": 680, "dti": 40,
                      "originalBalance": 250000, "originalLtv": 90, "interestRate": 4.75, "termMonths": 360,
                      "firstPaymentMonth": "2018-01", "propertyState": "OH", "modified": false, "everDelinquent": false}]}\
          """)
  @Example(
      name = "With reasons",
      body =
          """
          {"model": "demo", "explain": true,
           "loans": [{"loanId": "A2", "month": "2019-12", "state": "CURRENT", "creditScore": 620, "currentLtv": 105, "dti": 48}]}\
          """)
  @Example(
      name = "Stored loans",
      body =
          """
          {"model": "demo", "horizonMonths": 12, "dataset": "demo", "loanIds": ["SIM000000001", "SIM000000002"]}\
          """)
  Scores score(@RequestBody ScoreRequest request) {
    LoadedInputs inputs =
        resolver.inMemory(request.model(), request.economy(), request.macroRevision());
    LoadedModel version = inputs.model();
    TransitionModel model = version.model();
    Integer horizon = request.horizonMonths();
    ScoreSpec spec = ScoreSpec.nextStep();
    if (horizon != null) {
      limits.steps("horizonMonths", horizon, model.stepMonths());
      spec = spec.withHorizonMonths(horizon);
    }
    if (request.reach() != null) {
      spec = spec.reaching(request.reach());
    }
    boolean stored =
        request.dataset() != null
            || request.loanIds() != null
            || request.asOf() != null
            || request.datasetRevision() != null;
    if (stored == (request.loans() != null)) {
      throw new Refusal(
          "invalid-portfolio",
          "Give either loans, or a dataset with loanIds. asOf and datasetRevision go with a"
              + " dataset.");
    }
    int count =
        stored
            ? Require.required("loanIds", request.loanIds()).size()
            : Require.required("loans", request.loans()).size();
    Limits.check("The number of loans", count, limits.loansPerCall(), "loans-per-call");
    Limits.check(
        "Loans times horizonMonths",
        (long) count * (horizon == null ? 1 : horizon),
        limits.scoredMonthsPerCall(),
        "scored-months-per-call");

    if (Boolean.TRUE.equals(request.explain())) {
      checkExplainable(count, model);
      spec = spec.explained();
    }
    Memory.need(count * bytesOfALoan(model, Boolean.TRUE.equals(request.explain())));
    CallShare call = CallShare.current();
    if (stored && call != null) {
      call.takePlace();
    }
    Revision dataset =
        stored ? datasets.revision(request.dataset(), request.datasetRevision()) : null;
    if (dataset != null && version.builtIn() && request.economy() == null) {
      inputs = resolver.latest(version.key().pinned(), dataset.economy(), request.macroRevision());
    }
    Scorer scorer = new Scorer(model, spec);
    LoanData data = inputs.loans();
    Function<List<BookEntry>, List<LoanScore>> score =
        entries -> scorer.score(new LoanBook(Months.NONE, data, entries, version.measured()));
    List<LoanScore> scores =
        dataset != null
            ? scoreStored(request, dataset, model, score)
            : score.apply(givenLoans(Require.required("loans", request.loans()), model.scheme()));
    return new Scores(
        version.key().model(),
        version.key().version(),
        inputs.economy().name(),
        inputs.economy().revision(),
        request.dataset(),
        dataset == null ? null : dataset.number(),
        inputs.caveatsOn(dataset),
        scores.stream().map(each -> Scores.Score.of(each, horizon)).toList());
  }

  private static long bytesOfALoan(TransitionModel model, boolean explained) {
    return BYTES_A_LOAN
        + BYTES_A_STATE * model.scheme().size()
        + BYTES_AN_INPUT * model.inputs().size()
        + (explained ? BYTES_A_CONTRIBUTION * contributions(model) : 0);
  }

  private static long contributions(TransitionModel model) {
    return Math.max(1L, (model.scheme().size() - 1L) * model.inputs().size());
  }

  private static void checkExplainable(int loans, TransitionModel model) {
    long most = MAX_CONTRIBUTIONS / contributions(model);
    if (loans > most) {
      throw new Refusal(
          "limit-exceeded",
          "With this model, explain takes "
              + Words.count(most, "loan")
              + " in one call. Send them in several.");
    }
  }

  /** A view, so that the workers share the reading of a large batch. */
  private static List<BookEntry> givenLoans(List<LoanInput> loans, StateScheme scheme) {
    return new AbstractList<>() {
      @Override
      public BookEntry get(int index) {
        return GivenLoans.entry(loans.get(index), scheme);
      }

      @Override
      public int size() {
        return loans.size();
      }
    };
  }

  private List<LoanScore> scoreStored(
      ScoreRequest request,
      Revision dataset,
      TransitionModel model,
      Function<List<BookEntry>, List<LoanScore>> score) {
    if (!Input.anyTypical(model.inputs())) {
      dataset.requireStep(model.stepMonths());
    }
    int month = request.asOf() == null ? Months.NONE : dataset.monthOrLast("asOf", request.asOf());
    List<String> ids = Require.required("loanIds", request.loanIds());
    long months = dataset.summary().loanMonths() / Math.max(1, dataset.summary().loans()) + 1;
    Memory.allow(Math.min(ids.size(), STORED_AT_ONCE) * months * BYTES_A_STORED_MONTH);
    List<LoanScore> scores = new ArrayList<>();
    for (int from = 0; from < ids.size(); from += STORED_AT_ONCE) {
      List<String> some = ids.subList(from, Math.min(ids.size(), from + STORED_AT_ONCE));
      scores.addAll(score.apply(storedLoans(dataset, some, month)));
    }
    return scores;
  }

  private List<BookEntry> storedLoans(Revision dataset, List<String> ids, int month) {
    Map<String, LoanHistory> found = datasets.loans(dataset, ids);
    return ids.stream()
        .<BookEntry>map(
            id ->
                found.containsKey(id)
                    ? new NamedLoan(found.get(id), month)
                    : new BookEntry.Unreadable(id, Datasets.noSuchLoan(dataset, id)))
        .toList();
  }
}
