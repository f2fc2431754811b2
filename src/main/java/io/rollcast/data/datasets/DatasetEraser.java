package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.PersonalValues;
import io.rollcast.data.datasets.imports.RejectedRows;
import io.rollcast.data.datasets.store.ErasedColumns;
import io.rollcast.data.datasets.store.SegmentEraser;
import io.rollcast.data.datasets.store.SegmentStore;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.Kind;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.warnings.QuotedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Erases columns from all of a dataset's revisions: its loans, reports and rejected rows. */
@Service
public class DatasetEraser {
  private final Datasets datasets;
  private final DatasetColumns listed;
  private final ErasedColumns erased;
  private final SegmentStore segments;
  private final SegmentEraser eraser;
  private final RejectedRows rejected;
  private final Locks locks;
  private final JdbcClient sql;

  DatasetEraser(
      Datasets datasets,
      DatasetColumns listed,
      ErasedColumns erased,
      SegmentStore segments,
      SegmentEraser eraser,
      RejectedRows rejected,
      Locks locks,
      JdbcClient sql) {
    this.datasets = datasets;
    this.listed = listed;
    this.erased = erased;
    this.segments = segments;
    this.eraser = eraser;
    this.rejected = rejected;
    this.locks = locks;
    this.sql = sql;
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
    List<DatasetColumn> all = listed.list(name);
    List<String> others = new ArrayList<>(all.stream().map(DatasetColumn::name).toList());
    List<String> stillPersonal =
        all.stream()
            .filter(column -> column.personal() != null && !names.contains(column.name()))
            .filter(column -> List.of("attribute", "field").contains(column.use()))
            .map(column -> Refusal.quote(column.name()))
            .toList();
    eraser.erase(
        id,
        names,
        (column, loanId) -> standIn(columns, earlier.size(), column, loanId),
        datasets.revision(name, null).summary().loans(),
        progress);
    for (int revision = datasets.row(name).revision; revision > 0; revision--) {
      JsonNode summary = listed.stored("summary", id, revision);
      JsonNode report = listed.stored("report", id, revision);
      ((ObjectNode) summary.path("attributes")).remove(names);
      others.addAll(report.findValuesAsString("file"));
      QuotedValues.erase(summary, names, others, List.of());
      QuotedValues.erase(report, names, others, eraseProducts(report, names));
      settleWarnings(report, stillPersonal);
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

  /** Takes back each warning of stored personal data once none of its columns is left. */
  private static void settleWarnings(JsonNode report, List<String> stillPersonal) {
    List<JsonNode> settled =
        report
            .path("warningValues")
            .valueStream()
            .filter(each -> each.path("kind").asString().equals(Kind.PERSONAL_DATA_STORED.code()))
            .map(each -> each.path("text"))
            .filter(text -> stillPersonal.stream().noneMatch(text.asString()::contains))
            .toList();
    for (JsonNode warnings : report.findValues("warnings")) {
      if (warnings instanceof ArrayNode list) {
        list.removeIf(settled::contains);
      }
    }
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
}
