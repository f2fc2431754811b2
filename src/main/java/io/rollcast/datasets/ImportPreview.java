package io.rollcast.datasets;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.datasets.formats.Preview;
import io.rollcast.platform.Problem;
import java.util.List;
import java.util.Map;

/**
 * How files would be read: their layout and columns, and their first rows as Rollcast takes them.
 */
public record ImportPreview(
    List<FileReading> files, List<Map<String, Object>> rows, List<Problem> badRows) {
  static ImportPreview of(Preview preview) {
    return new ImportPreview(
        preview.files(),
        preview.records().stream().map(LoanViews::record).toList(),
        preview.badRows().stream().map(Problem::of).toList());
  }
}
