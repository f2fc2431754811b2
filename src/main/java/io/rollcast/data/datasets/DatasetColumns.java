package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.PersonalValues;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.PersonalKind;
import io.rollcast.data.datasets.imports.RejectedRows;
import io.rollcast.data.datasets.store.ErasedColumns;
import io.rollcast.data.datasets.store.SegmentEraser;
import io.rollcast.data.datasets.store.SegmentStore;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.warnings.QuotedValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Lists the columns of a dataset's tapes, and erases one from all of its revisions. */
@Service
public class DatasetColumns {
  /** From the least that is kept to the most. */
  private static final List<String> USES = List.of("ignored", "attribute", "field");

  private final Datasets datasets;
  private final ErasedColumns erased;
  private final SegmentStore segments;
  private final SegmentEraser eraser;
  private final RejectedRows rejected;
  private final Locks locks;
  private final JdbcClient sql;

  DatasetColumns(
      Datasets datasets,
      ErasedColumns erased,
      SegmentStore segments,
      SegmentEraser eraser,
      RejectedRows rejected,
      Locks locks,
      JdbcClient sql) {
    this.datasets = datasets;
    this.erased = erased;
    this.segments = segments;
    this.eraser = eraser;
    this.rejected = rejected;
    this.locks = locks;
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

  /** The name under which changes to a dataset queue. */
  public static String lane(String name) {
    return Datasets.lane(name);
  }

  /** Waits for the dataset's readers, and holds off any more until the transaction ends. */
  public void lock(String name) {
    locks.hold(Datasets.lane(name));
    segments.lockForDeletion(datasets.row(name).id);
  }

  /** In the caller's transaction, under {@link #lock}. The stored results are the caller's. */
  public void erase(String name, List<DatasetColumn> columns, String by, Progress progress) {
    int id = datasets.row(name).id;
    Set<String> names = columns.stream().map(DatasetColumn::name).collect(Collectors.toSet());
    List<String> earlier = erased.of(name).stream().map(ErasedColumns.Erased::name).toList();
    List<String> others = new ArrayList<>(list(name).stream().map(DatasetColumn::name).toList());
    eraser.erase(
        id,
        names,
        (column, loanId) -> standIn(columns, earlier.size(), column, loanId),
        datasets.revision(name, null).summary().loans(),
        progress);
    for (int revision = datasets.row(name).revision; revision > 0; revision--) {
      JsonNode summary = stored("summary", id, revision);
      JsonNode report = stored("report", id, revision);
      ((ObjectNode) summary.path("attributes")).remove(names);
      others.addAll(report.findValuesAsString("file"));
      QuotedValues.erase(summary, names, others, List.of());
      QuotedValues.erase(report, names, others, eraseProducts(report, names));
      boolean sent = false;
      for (JsonNode file : report.path("files")) {
        sent |= file.path("columns").findValuesAsString("name").stream().anyMatch(names::contains);
      }
      sql.sql(
              "update dataset_revision set summary = ?::json, report = ?::json where dataset_id = ?"
                  + " and revision = ?")
          .params(summary.toString(), report.toString(), id, revision)
          .update();
      if (sent) {
        rejected.erase(id, revision, names, PersonalValues::masked);
      }
    }
    names.forEach(column -> erased.add(id, column, by));
  }

  /** County Line Road made its loan a line of credit by accident; a product's name does not. */
  private static String standIn(
      List<DatasetColumn> columns, int erasedBefore, String column, String loanId) {
    int place = columns.stream().map(DatasetColumn::name).toList().indexOf(column);
    if (columns.get(place).personal() == null) {
      throw HttpRefusal.conflict(
          "column-in-use",
          Refusal.quote(column)
              + " cannot be erased, because it marks the loan "
              + Refusal.quote(loanId)
              + " as a line of credit or a balloon loan, and that loan's figures rest on it.");
    }
    return "(erased " + (erasedBefore + place + 1) + ")";
  }

  /** A report lists the values of the columns that gave the loans' classes. Returns them. */
  private static List<String> eraseProducts(JsonNode report, Set<String> columns) {
    List<String> values = new ArrayList<>();
    for (JsonNode product : report.findParents("product")) {
      if (columns.contains(product.path("column").asString(""))) {
        values.add(product.path("product").asString());
        ((ObjectNode) product).put("product", QuotedValues.ERASED);
      }
    }
    return values;
  }

  private JsonNode stored(String part, int datasetId, int revision) {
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
