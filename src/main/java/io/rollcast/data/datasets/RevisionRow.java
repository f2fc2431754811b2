package io.rollcast.data.datasets;

import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.platform.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity(name = "DatasetRevision")
@Immutable
class RevisionRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  int datasetId;
  int revision;
  int[] imports;
  String[] files;

  /** For the view loan_month; null unless this revision's import replaces months. */
  int @Nullable [] replacedMonths;

  @ColumnTransformer(write = "?::json")
  String summary;

  @ColumnTransformer(write = "?::json")
  String report;

  Instant createdAt;

  RevisionRow() {}

  RevisionRow(Revision revision, List<String> files, ImportReport report) {
    datasetId = revision.datasetId();
    this.revision = revision.number();
    imports = revision.imports().stream().mapToInt(Integer::intValue).toArray();
    this.files = files.toArray(String[]::new);
    List<Integer> replaced = revision.summary().tapeRules().replacedBy(revision.number());
    replacedMonths =
        replaced.isEmpty() ? null : replaced.stream().mapToInt(Integer::intValue).toArray();
    summary = StoredJson.write(revision.summary());
    this.report = StoredJson.write(report);
    createdAt = report.createdAt();
  }

  Revision of(DatasetRow dataset) {
    return new Revision(
        datasetId,
        dataset.name,
        revision,
        Arrays.stream(imports).boxed().toList(),
        dataset.stepMonths,
        dataset.economy,
        dataset.simulated,
        summary());
  }

  Summary summary() {
    return StoredJson.read(summary, Summary.class);
  }

  ImportReport report() {
    return StoredJson.read(report, ImportReport.class);
  }
}
