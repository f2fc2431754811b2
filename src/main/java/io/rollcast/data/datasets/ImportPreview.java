package io.rollcast.data.datasets;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.TapeProduct;
import io.rollcast.data.datasets.formats.TapeSample;
import io.rollcast.data.datasets.imports.ImportWarnings;
import io.rollcast.data.datasets.imports.Preview;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.control.Controls;
import io.rollcast.platform.files.Question;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How files would be read: their layout and columns, and their first rows as Rollcast takes them.
 */
public record ImportPreview(
    List<FileReading> files,
    List<Map<String, Object>> rows,
    List<Problem> badRows,
    List<Question> questions,
    @Nullable Mapping mapping,
    List<TapeSample> samples,
    List<Control> controls,
    List<RankedWarning> rankedWarnings) {
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public List<TapeProduct> products() {
    return TapeProduct.of(files);
  }

  static ImportPreview of(Preview preview, Controls controls) {
    return new ImportPreview(
        preview.files(),
        preview.records().stream().map(LoanViews::record).toList(),
        preview.badRows().stream().map(Problem::of).toList(),
        preview.questions(),
        preview.mapping(),
        preview.samples(),
        controls.list(),
        Ranker.of(
            Stream.concat(
                    controls.warnings().stream(), ImportWarnings.ofFiles(preview.files()).stream())
                .toList(),
            Book.UNKNOWN.withRows(preview.files().stream().mapToLong(FileReading::rows).sum())));
  }
}
