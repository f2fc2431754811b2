package io.rollcast.data.datasets;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.platform.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

/** A loan and its history. Its traits, as of its first record, stand beside its id. */
@Schema(additionalProperties = Schema.AdditionalPropertiesValue.TRUE)
public record StoredLoan(
    String dataset,
    int revision,
    String loanId,
    @JsonAnyGetter @Schema(hidden = true) Map<String, Object> traits,
    List<Map<String, Object>> history)
    implements Tabular {

  static StoredLoan of(Revision revision, LoanHistory loan) {
    return new StoredLoan(
        revision.name(),
        revision.number(),
        loan.loanId(),
        LoanViews.traits(loan.size() == 0 ? loan.originationTraits() : loan.traits(0)),
        LoanViews.history(loan));
  }

  @Override
  public List<?> table() {
    return history;
  }

  @Override
  public List<String> laterColumns() {
    return List.of(Quality.LATER_FIELDS.split(" ", -1));
  }
}
