package io.rollcast.admin.deletions;

import io.rollcast.allowance.ReserveJob;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.jobs.reports.Dependents;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.warnings.QuotedValues;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Takes columns that no figure rests on out of a stored result, and its table of loans. */
@Component
class ResultEraser {
  private static final List<String> AMOUNTS =
      List.of("balance", "modelled", "adjustment", "allowance");

  private final Reports reports;
  private final Scratch scratch;

  ResultEraser(Reports reports, Scratch scratch) {
    this.reports = reports;
    this.scratch = scratch;
  }

  /** {@code all}: the names of the dataset's columns. */
  void erase(Dependents.Dependent result, Set<String> columns, Collection<String> all) {
    JsonNode before = reports.document(result.id());
    JsonNode after = before.deepCopy();
    Set<String> headers = new HashSet<>();
    columns.forEach(column -> headers.add("segment." + column));
    // A call list carries columns under their own names. Any other of such a name is the result's.
    if (after.path("columns") instanceof ArrayNode carried) {
      carried
          .valueStream()
          .map(each -> each.asString(""))
          .filter(columns::contains)
          .forEach(headers::add);
      carried.removeIf(each -> columns.contains(each.asString("")));
    }
    if (result.kind().equals(ReserveJob.KIND)) {
      ungroup((ObjectNode) after, columns);
    } else {
      // A projection's segments have rates, which do not add up.
      for (JsonNode line : after.path("segments")) {
        if (line.path("segment") instanceof ObjectNode key) {
          columns.stream().filter(key::has).forEach(column -> key.put(column, QuotedValues.ERASED));
        }
      }
    }
    QuotedValues.erase(after, columns, all, List.of());
    if (!after.equals(before)) {
      reports.rewrite(result.id(), after);
    }
    reports.dropLoanColumns(result.id(), headers, scratch);
  }

  /** Leaves the run as if it had not been grouped by the columns, so that it can still be rerun. */
  private static void ungroup(ObjectNode run, Set<String> columns) {
    Predicate<JsonNode> erased =
        field ->
            columns.stream().anyMatch(column -> ColumnUses.naming(column).test(field.asString()));
    if (!(run.at("/request/groupBy") instanceof ArrayNode groupBy)
        || groupBy.valueStream().noneMatch(erased)) {
      return;
    }
    groupBy.removeIf(erased);
    Map<JsonNode, ObjectNode> merged = new LinkedHashMap<>();
    for (JsonNode line : run.path("segments")) {
      ObjectNode key = ((ObjectNode) line.path("segment")).remove(columns);
      if (!key.isEmpty()) {
        merged.merge(key, (ObjectNode) line, ResultEraser::plus);
      }
    }
    run.putArray("segments").addAll(merged.values());
  }

  private static ObjectNode plus(ObjectNode sum, ObjectNode line) {
    sum.put("loans", sum.path("loans").asLong() + line.path("loans").asLong());
    AMOUNTS.forEach(part -> sum.put(part, sum.path(part).asDouble() + line.path(part).asDouble()));
    double balance = sum.path("balance").asDouble();
    return balance > 0 ? sum.put("coverage", sum.path("allowance").asDouble() / balance) : sum;
  }
}
