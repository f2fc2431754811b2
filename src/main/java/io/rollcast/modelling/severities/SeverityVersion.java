package io.rollcast.modelling.severities;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.engine.model.report.ModelCard;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.LaterColumn;
import io.rollcast.platform.web.Tabular;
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
    @LaterColumn("model.reference.sale.market") SeverityFit fit,
    @Nullable ModelCard card)
    implements Ranked, Tabular {
  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(fit.warnings(), Book.UNKNOWN);
  }

  private record Row(String method, @JsonUnwrapped SeverityFit.SeverityTerm term) {}

  /** The coefficients that were fitted to the lender's own defaults. */
  @Override
  public List<?> table() {
    return fit.equations().stream()
        .flatMap(
            equation ->
                equation.coefficients().stream().map(term -> new Row(equation.method(), term)))
        .toList();
  }
}
