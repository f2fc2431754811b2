package io.rollcast.macro;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.macro.formats.MacroReading;
import io.rollcast.warnings.Book;
import io.rollcast.warnings.Ranked;
import io.rollcast.warnings.RankedWarning;
import io.rollcast.warnings.Ranker;
import io.swagger.v3.oas.annotations.media.Schema;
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
    @Schema(description = "For each series that was new or changed, its number of regions")
        Map<String, Long> series,
    @Schema(description = "Metro areas whose divisions were listed") int metroAreasWithDivisions,
    @Schema(description = "The names under which scenarios were stored") List<String> scenarios,
    List<String> warnings,
    @Schema(description = "For a revision that withdrew an import: that import's revision")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Integer withdrew)
    implements Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(warnings, Book.UNKNOWN);
  }
}
