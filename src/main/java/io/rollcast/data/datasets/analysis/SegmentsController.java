package io.rollcast.data.datasets.analysis;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanField;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.HangUps;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Datasets")
class SegmentsController {
  private static final int MOST_SEGMENTS = 10_000;

  /** The loans that share one value, or one band, of a field. */
  record BookSegment(String value, long loans, double balance) {}

  private final Datasets datasets;
  private final Economies economies;

  SegmentsController(Datasets datasets, Economies economies) {
    this.datasets = datasets;
    this.economies = economies;
  }

  @GetMapping("/datasets/{name}/segments")
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "The values that one field takes on the book, with their loans and balance",
      description =
          "A loan with no known status in the month is left out, as it is from a reserve.")
  Paged<BookSegment> listSegments(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam @Parameter(example = "creditScore") String by,
      @RequestParam(required = false) @Nullable String asOf,
      Paging paging) {
    Require.text("by", by, 2000);
    Revision book = datasets.revision(name, null);
    int month = book.monthOrLast("asOf", WrittenMonth.standard("asOf", asOf));
    Grouping grouping = new Grouping(List.of(by), book.summary().attributes());
    StateScheme scheme = StateScheme.delinquency();
    LoanField balance = LoanField.named(Field.BALANCE.key(), Map.of());
    Economy economy = economies.load(economies.pin(book.economy(), null)).series();
    Map<Grouping.Key, BookSegment> segments = new TreeMap<>();
    datasets
        .loans(book)
        .forEach(
            HangUps.watch(),
            history -> {
              int index = history.indexOf(month);
              int state =
                  index < 0 || !history.isOnBook(index)
                      ? -1
                      : new StatePath(history, scheme).state(index);
              if (state < 0) {
                return;
              }
              LoanMonth loan = new LoanMonth(new LoanFacts(history, economy), index);
              Grouping.Key key = grouping.of(loan, scheme.state(state));
              segments.merge(
                  key,
                  new BookSegment(
                      String.join("", key.values().values()),
                      1,
                      DerivedHistory.orElse(balance.number(loan), 0)),
                  (all, one) ->
                      new BookSegment(all.value, all.loans + 1, all.balance + one.balance));
              if (segments.size() > MOST_SEGMENTS) {
                throw new Refusal(
                    "limit-exceeded",
                    Refusal.quote(by)
                        + " takes more than "
                        + Words.count(MOST_SEGMENTS, "value")
                        + ". Choose another field, or bands of this one.");
              }
            });
    return paging.of(List.copyOf(segments.values()));
  }
}
