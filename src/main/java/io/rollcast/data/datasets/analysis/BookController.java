package io.rollcast.data.datasets.analysis;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.platform.web.Cost;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Datasets")
class BookController {
  private static final int KEPT = 32;

  private final Datasets datasets;

  /** Each takes a pass over the whole dataset, and dashboards ask often. */
  private final LoadingCache<Revision, BookHistory> histories;

  BookController(Datasets datasets) {
    this.datasets = datasets;
    this.histories =
        Caffeine.newBuilder()
            .maximumSize(KEPT)
            .build(revision -> BookHistory.of(revision, datasets.loans(revision)));
  }

  @EventListener
  void forget(Datasets.Deleted dataset) {
    histories.asMap().keySet().removeIf(revision -> revision.datasetId() == dataset.datasetId());
  }

  @GetMapping("/datasets/{name}/book")
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "The loans on the book and their balance, by month and delinquency state",
      description =
          "A loan is on the book in each month that it has a record for, until it exits. A balance"
              + " that was not reported is derived, as in a reserve.")
  BookHistory getBook(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable Integer revision) {
    return histories.get(datasets.revision(name, revision));
  }
}
