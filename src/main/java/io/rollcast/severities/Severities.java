package io.rollcast.severities;

import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Require;
import io.rollcast.engine.severity.SeverityEstimator;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.web.Paged;
import io.rollcast.web.Paging;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Component;

/** The stored severity models. */
@Component
public class Severities {
  private static final Pattern REFERENCE = Pattern.compile("(?s)(.*?)(?:/([0-9]{1,9}))?");

  private final SeverityRows rows;

  Severities(SeverityRows rows) {
    this.rows = rows;
  }

  /** Refuses, before a job is queued, loans that no severity could be fitted to. */
  public static Revision requireLosses(@Nullable Revision dataset) {
    if (dataset == null || dataset.summary().losses() == 0) {
      throw SeverityEstimator.noLosses();
    }
    return dataset;
  }

  /** A fit that says so if its dataset is simulated. */
  public static SeverityFit marked(SeverityFit fit, Revision dataset) {
    return dataset.simulated() ? fit.warning("Severity was fitted on simulated loans.") : fit;
  }

  /** {@code name} is the latest version, and {@code name/2} a particular one. */
  public SeverityVersion resolve(String reference) {
    Matcher parts = REFERENCE.matcher(reference);
    String name = Require.name("severity model", parts.matches() ? parts.group(1) : reference);
    return (parts.group(2) == null
            ? rows.findFirstByNameOrderByVersionDesc(name)
            : rows.findByNameAndVersion(name, Integer.parseInt(parts.group(2))))
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "severity",
                    "There is no severity model " + reference + ". GET /severities lists them."))
        .stored();
  }

  Paged<SeverityVersion> list(Paging paging) {
    return paging.of(
        rows.findAll(paging.sortedBy(Sort.by("name", "version"))).map(SeverityRow::stored));
  }

  public List<String> fittedOn(int datasetId) {
    return rows.findByDatasetId(datasetId).stream()
        .map(row -> "the severity model " + row.name + "/" + row.version)
        .toList();
  }
}
