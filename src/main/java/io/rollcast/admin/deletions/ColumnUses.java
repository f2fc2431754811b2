package io.rollcast.admin.deletions;

import io.rollcast.allowance.ReserveJob;
import io.rollcast.data.datasets.DatasetColumn;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.severity.CostBasis;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.jobs.reports.Dependents;
import io.rollcast.platform.jobs.reports.Reports;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * Finds the stored figures that rest on a dataset's column. Any part of a request that names it
 * counts, unless it is known to be only words or a breakdown, so a new kind of use is safe.
 */
@Component
class ColumnUses {
  private static final int NAMED = 10;

  /** Their keys are columns, and their values are a column's. */
  private static final Set<String> BY_COLUMN = Set.of("filter", "segment");

  private static final Set<String> NO_USE =
      Set.of("groupBy", "name", "note", "reason", "dataset", "model", "economy", "who", "source");

  /** These read a column only through their model, or to show it. */
  private static final Set<String> ONLY_SHOW = Set.of("projection", "scoring");

  /** The versions that were trained on the dataset, or whose model one of its results used. */
  private static final String VERSIONS =
      """
      select '%1$s ' || %2$s || '/' || version, (%3$s)::text, (%4$s)::text from %5$s
      where dataset_id = (select id from dataset where name = ?)
         or exists (select from report where rests_on @> array[?::text,  '%6$s ' || %2$s])
      order by id\
      """;

  private final Dependents dependents;
  private final Reports reports;
  private final JdbcClient sql;

  ColumnUses(Dependents dependents, Reports reports, JdbcClient sql) {
    this.dependents = dependents;
    this.reports = reports;
    this.sql = sql;
  }

  void refuseIfUsed(Named dataset, List<DatasetColumn> columns) {
    Map<String, List<String>> uses = new LinkedHashMap<>();
    for (DatasetColumn column : columns) {
      List<String> own = new ArrayList<>();
      if (column.field() != null) {
        own.add("the loans' " + column.field() + ", which it fills");
      } else if (CostBasis.reads(column.name())) {
        own.add("the loans' amortised cost or effective rate, which it gives");
      }
      uses.put(column.name(), own);
    }
    for (Dependents.Dependent result : dependents.results(dataset)) {
      if (!ONLY_SHOW.contains(result.kind())) {
        JsonNode whole = reports.document(result.id());
        JsonNode asked = result.kind().equals(ReserveJob.KIND) ? whole.path("request") : whole;
        note(uses, "the " + result.kind() + " " + result.id(), asked, whole);
      }
    }
    for (String query :
        List.of(
            VERSIONS.formatted(
                "the model version",
                "model",
                "description",
                "parameters",
                "model_version",
                Named.MODEL),
            VERSIONS.formatted(
                "the LGD model",
                "name",
                "content",
                "content",
                "severity_version",
                Named.SEVERITY))) {
      sql.sql(query)
          .params(dataset.name(), dataset.key())
          .query(
              row -> {
                note(
                    uses,
                    row.getString(1),
                    StoredJson.JSON.readTree(row.getString(2)).path("specification"),
                    StoredJson.JSON.readTree(row.getString(3)));
              });
    }
    uses.forEach(ColumnUses::refuse);
  }

  private static void refuse(String column, List<String> uses) {
    if (!uses.isEmpty()) {
      throw HttpRefusal.conflict(
          "column-in-use",
          Refusal.quote(column)
              + " cannot be erased, because figures rest on it: "
              + String.join(", ", uses.subList(0, Math.min(uses.size(), NAMED)))
              + ". Nothing was erased.");
    }
  }

  /** {@code fitted} lists what a model reads, as {@link io.rollcast.engine.covariate.Input}s. */
  private static void note(
      Map<String, List<String>> uses, String what, JsonNode request, JsonNode fitted) {
    List<String> inputs =
        fitted.findParents("attribute").stream()
            .filter(input -> input.path("attribute").asBoolean(false))
            .map(input -> input.path("name").asString(""))
            .toList();
    uses.forEach(
        (column, found) -> {
          if (inputs.contains(column) || names(request, naming(column))) {
            found.add(what);
          }
        });
  }

  /** Tells a text that is the column's name, or a term or a band of it. */
  static Predicate<String> naming(String column) {
    return Pattern.compile("(^|[(`,:*])\\s*" + Pattern.quote(column) + "\\s*($|[)`,:*^])")
        .asPredicate();
  }

  private static boolean names(JsonNode node, Predicate<String> column) {
    if (node.isString()) {
      return column.test(node.asString());
    } else if (node.isArray()) {
      return node.valueStream().anyMatch(each -> names(each, column));
    }
    return node.propertyStream()
        .filter(field -> !NO_USE.contains(field.getKey()) || field.getValue().isObject())
        .anyMatch(
            field ->
                BY_COLUMN.contains(field.getKey())
                    ? field.getValue().propertyNames().stream().anyMatch(column)
                    : names(field.getValue(), column));
  }
}
