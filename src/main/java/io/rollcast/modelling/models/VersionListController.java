package io.rollcast.modelling.models;

import io.rollcast.engine.Require;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.web.LaterColumn;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Every model's versions in one list, without the weight of their coefficients. */
@RestController
@Tag(name = "Models")
class VersionListController {
  private static final String FROM =
      " from model_version v left join dataset d on d.id = v.dataset_id"
          + " where d.name is not distinct from coalesce(?, d.name)"
          + " and v.model = any (coalesce(string_to_array(cast(? as text), ','), array[v.model]))";

  /** Whether an import of the revision that it was trained on has been withdrawn since. */
  private static final String WITHDRAWN =
      """
      exists (select from dataset_revision trained where trained.dataset_id = v.dataset_id
        and trained.revision = cast(v.description -> 'provenance' ->> 'datasetRevision' as integer)
        and not trained.imports <@ (select imports from dataset_revision
          where dataset_id = v.dataset_id order by revision desc limit 1))
      or exists (select from count_table later,
          cast(v.description -> 'specification' ->> 'countTableRevision' as integer) trained
        where later.name = v.description -> 'specification' ->> 'countTable'
        and v.description -> 'provenance' ->> 'importedFrom' is null
        and later.revision > trained and cast(later.summary ->> 'withdrawn' as integer) <= trained)
      """;

  /** A stored version, as a list shows it. */
  record VersionEntry(
      String model,
      int version,
      String family,
      @Nullable String dataset,
      boolean simulated,
      @Nullable String note,
      Instant createdAt,
      @LaterColumn @Nullable String countTable,
      @LaterColumn boolean withdrawn) {}

  private final JdbcClient sql;

  VersionListController(JdbcClient sql) {
    this.sql = sql;
  }

  @GetMapping("/model-versions")
  @Operation(
      summary = "List the stored versions of all models, newest first",
      description = "The built-in reference is not stored, and so is not listed.")
  Paged<VersionEntry> listAllVersions(
      @RequestParam(required = false) @Parameter(example = "demo") @Nullable String dataset,
      Paging paging) {
    List<@Nullable String> filter =
        Arrays.asList(
            dataset == null ? null : Require.name("dataset", dataset),
            Reach.present().parameters().get(1));
    return new Paged<>(
        sql.sql(
                "select v.model, v.version, v.family, d.name, v.description -> 'provenance',"
                    + " v.description -> 'specification' ->> 'note', v.description ->"
                    + " 'specification' ->> 'countTable', "
                    + WITHDRAWN
                    + FROM
                    + " order by v.id desc limit ? offset ?")
            .params(filter)
            .params(paging.size(), (long) paging.page() * paging.size())
            .query(
                (row, number) -> {
                  ModelVersion.Provenance origin =
                      StoredJson.read(row.getString(5), ModelVersion.Provenance.class);
                  return new VersionEntry(
                      row.getString(1),
                      row.getInt(2),
                      row.getString(3),
                      row.getString(4),
                      origin.simulated(),
                      row.getString(6),
                      origin.createdAt(),
                      origin.importedFrom() == null ? row.getString(7) : null,
                      row.getBoolean(8));
                })
            .list(),
        paging.page(),
        paging.size(),
        sql.sql("select count(*)" + FROM).params(filter).query(Long.class).single());
  }
}
