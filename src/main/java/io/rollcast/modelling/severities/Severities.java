package io.rollcast.modelling.severities;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Require;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.reference.SeverityCard;
import io.rollcast.engine.severity.SeverityEstimator;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Component;

/** The stored severity models. */
@Component
public class Severities {
  private static final Pattern REFERENCE = Pattern.compile("(?s)(.*?)(?:/([0-9]{1,9}))?");

  /** The built-in model's. Released contracts promise every version the name of a dataset. */
  private static final String NO_DATASET = "";

  /** From version 1 up. */
  private static final List<SeverityVersion> BUILT_IN =
      Stream.of(ReferenceVersion.values())
          .map(
              version ->
                  new SeverityVersion(
                      BuiltInModel.NAME,
                      version.number(),
                      new SeverityRequest(
                          NO_DATASET,
                          null,
                          SchemeKind.DEFAULT_AT_MONTHS,
                          null,
                          null,
                          null,
                          null,
                          null),
                      false,
                      version.builtAt(),
                      SeverityFit.reference(version),
                      SeverityCard.of(version)))
          .toList();

  private final SeverityRows rows;
  private final Locks locks;

  Severities(SeverityRows rows, Locks locks) {
    this.locks = locks;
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
    return dataset.simulated() ? fit.warning(FitMessage.SIMULATED_SEVERITY.say()) : fit;
  }

  /** {@code name} is the latest version, and {@code name/2} a particular one. */
  public SeverityVersion resolve(String reference) {
    Matcher parts = REFERENCE.matcher(reference);
    String name = parts.matches() ? parts.group(1) : reference;
    if (isBuiltIn(name)) {
      int number =
          parts.group(2) == null
              ? ReferenceVersion.CURRENT.number()
              : Integer.parseInt(parts.group(2));
      if (ReferenceVersion.numbered(number).isPresent()) {
        return BUILT_IN.get(number - 1);
      }
    }
    locks.keep(
        Named.SEVERITY, Reach.use(new Named(Named.SEVERITY, Require.name("severity model", name))));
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

  /** What a name means now, written so that it goes on meaning that whatever is added later. */
  public String pinned(String reference) {
    SeverityVersion found = resolve(reference);
    return (BUILT_IN.contains(found) ? BuiltInModel.OWN_NAME : found.name())
        + "/"
        + found.version();
  }

  private boolean isBuiltIn(String name) {
    return name.equals(BuiltInModel.OWN_NAME)
        || (name.equals(BuiltInModel.NAME)
            && rows.findFirstByNameOrderByVersionDesc(name).isEmpty());
  }

  /** The built-in ones come last. */
  Paged<SeverityVersion> list(Paging paging) {
    List<String> reached = Reach.present().models();
    Pageable page = paging.sortedBy(Sort.by("name", "version"));
    Paged<SeverityVersion> own =
        paging.of(
            (reached == null ? rows.findAll(page) : rows.findByNameIn(reached, page))
                .map(SeverityRow::stored));
    if (!isBuiltIn(BuiltInModel.NAME)) {
      return own;
    }
    long passed = Math.max(0, (long) own.page() * own.size() - own.total());
    return new Paged<>(
        Stream.concat(own.items().stream(), BUILT_IN.stream().skip(passed))
            .limit(own.size())
            .toList(),
        own.page(),
        own.size(),
        own.total() + BUILT_IN.size());
  }

  public List<String> fittedOn(int datasetId) {
    return rows.findByDatasetId(datasetId).stream()
        .map(row -> "the severity model " + row.name + "/" + row.version)
        .toList();
  }
}
