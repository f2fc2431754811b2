package io.rollcast.severities;

import io.rollcast.engine.model.report.ModelCard;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.warnings.Book;
import io.rollcast.warnings.Ranked;
import io.rollcast.warnings.RankedWarning;
import io.rollcast.warnings.Ranker;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable severity model, with the account of its fit. */
public record SeverityVersion(
    String name,
    int version,
    SeverityRequest specification,
    boolean simulated,
    Instant createdAt,
    SeverityFit fit,
    @Schema(description = "For the reference: sources, calibration and limits, in plain words")
        @Nullable ModelCard card)
    implements Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(fit.warnings(), Book.UNKNOWN);
  }
}
