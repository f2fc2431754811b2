package io.rollcast.allowance.changes;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.reserve.change.Attribution;
import io.rollcast.engine.reserve.change.StageMove;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.LaterColumn;
import io.rollcast.platform.web.SeveralTables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Why the allowance moved between two runs. */
public record ReserveChange(
    UUID id,
    UUID from,
    UUID to,
    String openingAsOf,
    String closingAsOf,
    List<Warning> warnings,
    List<RankedWarning> rankedWarnings,
    List<Attribution.ChangeStep> attribution,
    RollForward rollForward,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<StageMove> stageMoves)
    implements SeveralTables {

  /** A change that was stored with no ranking is ranked from its text. */
  public ReserveChange {
    if (rankedWarnings == null) {
      rankedWarnings = Ranker.of(warnings, Book.UNKNOWN);
    }
  }

  /** opening - writeOffs + recoveries + purchased + provision = closing. */
  public record RollForward(
      double opening,
      double writeOffs,
      double recoveries,
      double provision,
      double closing,
      @LaterColumn @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double purchased) {}

  @Override
  public List<?> table() {
    return attribution;
  }

  @Override
  public Map<String, @Nullable List<?>> otherTables() {
    Map<String, @Nullable List<?>> tables = new LinkedHashMap<>();
    tables.put("rollForward", List.of(rollForward));
    tables.put("stageMoves", stageMoves);
    return tables;
  }
}
