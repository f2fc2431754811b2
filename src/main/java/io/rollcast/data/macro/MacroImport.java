package io.rollcast.data.macro;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.macro.formats.MacroReading;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one import of macro files added. */
public record MacroImport(
    String economy,
    int revision,
    Instant createdAt,
    List<MacroReading> files,
    Map<String, Long> series,
    int metroAreasWithDivisions,
    List<String> scenarios,
    List<Warning> warnings,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer withdrew)
    implements Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(warnings, Book.UNKNOWN);
  }
}
