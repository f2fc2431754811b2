package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.PersonalKind;
import io.rollcast.data.datasets.store.ErasedColumns;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.StoredJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Lists the columns of a dataset's tapes. */
@Service
public class DatasetColumns {
  /** From the least that is kept to the most. */
  private static final List<String> USES = List.of("ignored", "attribute", "field");

  private final Datasets datasets;
  private final ErasedColumns erased;
  private final JdbcClient sql;

  DatasetColumns(Datasets datasets, ErasedColumns erased, JdbcClient sql) {
    this.datasets = datasets;
    this.erased = erased;
    this.sql = sql;
  }

  /** In the order in which they were first sent. Withdrawn imports count. */
  public List<DatasetColumn> list(String name) {
    DatasetRow dataset = datasets.row(name);
    Map<String, DatasetColumn> all = new LinkedHashMap<>();
    for (int revision = 1; revision <= dataset.revision; revision++) {
      for (JsonNode file : stored("report", dataset.id, revision).path("files")) {
        if (List.of("tape", "static").contains(file.path("format").asString())) {
          for (JsonNode json : file.path("columns")) {
            FileReading.ColumnReading column =
                StoredJson.JSON.treeToValue(json, FileReading.ColumnReading.class);
            add(all, column.name(), column.use(), column.field(), column.personal());
          }
        }
      }
      for (String attribute :
          stored("summary", dataset.id, revision).path("attributes").propertyNames()) {
        add(all, attribute, "attribute", null, null);
      }
    }
    for (ErasedColumns.Erased gone : erased.of(name)) {
      all.replaceAll(
          (column, was) ->
              ColumnNames.key(column).equals(ColumnNames.key(gone.name()))
                  ? new DatasetColumn(
                      column, "erased", null, was.personal(), gone.erasedBy(), gone.erasedAt())
                  : was);
    }
    return List.copyOf(all.values());
  }

  /** Every spelling of these columns. Refuses one that no tape had. */
  public List<DatasetColumn> named(String dataset, List<String> names) {
    List<DatasetColumn> all = list(dataset);
    List<String> keys = all.stream().map(column -> ColumnNames.key(column.name())).toList();
    for (String name : names) {
      if (!keys.contains(ColumnNames.key(name))) {
        throw HttpRefusal.notFound(
            "column",
            "No tape of %s had a column %s. GET /datasets/%1$s/columns lists them."
                .formatted(dataset, Refusal.quote(name)));
      }
    }
    List<String> asked = names.stream().map(ColumnNames::key).toList();
    return all.stream().filter(column -> asked.contains(ColumnNames.key(column.name()))).toList();
  }

  private static void add(
      Map<String, DatasetColumn> all,
      String name,
      String use,
      @Nullable String field,
      @Nullable String personal) {
    // Earlier releases looked for no personal data, so their columns are judged by name.
    PersonalKind named = field == null ? PersonalKind.ofHeader(name) : null;
    DatasetColumn seen =
        new DatasetColumn(
            name,
            use,
            field,
            personal != null || named == null ? personal : named.key(),
            null,
            null);
    if (!name.isBlank()) {
      all.merge(
          name,
          seen,
          (was, now) -> {
            DatasetColumn most = USES.indexOf(now.use()) > USES.indexOf(was.use()) ? now : was;
            String kind = was.personal() != null ? was.personal() : now.personal();
            return new DatasetColumn(name, most.use(), most.field(), kind, null, null);
          });
    }
  }

  JsonNode stored(String part, int datasetId, int revision) {
    return StoredJson.JSON.readTree(
        sql.sql(
                "select "
                    + part
                    + "::text from dataset_revision where dataset_id = ? and revision = ?")
            .params(datasetId, revision)
            .query(String.class)
            .single());
  }
}
