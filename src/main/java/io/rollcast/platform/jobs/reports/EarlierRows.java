package io.rollcast.platform.jobs.reports;

import io.rollcast.platform.Named;
import io.rollcast.platform.StoredJson;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * Reads what the rows of releases 0.1.0 and 0.2.0 rest on from their JSON. It knows the fields of
 * those releases, and needs no others, since later rows record it as they are made.
 */
@Component
class EarlierRows implements SmartInitializingSingleton {
  /** Where a request or a result holds a user's own keys, which may be spelt like any field. */
  private static final Set<String> USERS_OWN = Set.of("attributes", "filter", "segment", "mapping");

  /** A name, which may be followed by a version or an alias. */
  private static final Pattern REFERENCE = Pattern.compile("(?s)([\\w.-]{1,64})([/@].*)?");

  private static final int UUID_LENGTH = 36;

  private final JdbcClient sql;

  EarlierRows(JdbcClient sql) {
    this.sql = sql;
  }

  /** Before the first call is answered, or job taken. */
  @Override
  public void afterSingletonsInstantiated() {
    fill();
  }

  /**
   * Each row is filled on its own, and only while it is unknown, so instances may do this together
   * and a crash loses nothing. With no such row it costs three looks at an index.
   */
  void fill() {
    fill("job", "work", work -> work);
    fill("report", "content", content -> content);
    fill(
        "model_version",
        "description",
        version ->
            version.path("provenance").hasNonNull("importedFrom")
                ? StoredJson.JSON.missingNode()
                : version.path("specification"));
  }

  /** PostgreSQL's own JSON functions refuse a whole document for one escaped NUL in a loan's id. */
  private void fill(String table, String column, UnaryOperator<JsonNode> part) {
    String unknown = " where rests_on @> '{?}'";
    for (Object id :
        sql.sql("select id from " + table + unknown + " order by id").query().singleColumn()) {
      Set<String> keys = new TreeSet<>();
      sql.sql("select " + column + "::text from " + table + unknown + " and id = ?")
          .param(id)
          .query(
              row -> {
                collect(part.apply(StoredJson.JSON.readTree(row.getBytes(1))), "", keys);
              });
      sql.sql("update " + table + " set rests_on = ?" + unknown + " and id = ?")
          .params(keys.toArray(String[]::new), id)
          .update();
    }
  }

  private static void collect(JsonNode node, String parent, Set<String> keys) {
    if (node.isArray()) {
      node.forEach(item -> collect(item, parent, keys));
    } else if (!node.path("builtIn").asBoolean(false)) { // a user's model may have its name
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        JsonNode value = field.getValue();
        if (value.isString()) {
          Matcher name = REFERENCE.matcher(value.asString());
          String kind = kind(parent, field.getKey(), value.asString());
          if (kind != null && name.matches()) {
            keys.add(new Named(kind, name.group(1)).key());
          }
        } else if (!USERS_OWN.contains(field.getKey())) {
          collect(value, field.getKey(), keys);
        }
      }
    }
  }

  /** What a field names, by its own name and its parent's. */
  private static @Nullable String kind(String parent, String field, String value) {
    return switch (field) {
      case "dataset" -> Named.DATASET;
      case "countTable" -> Named.COUNT_TABLE;
      case "scenario" -> Named.SCENARIO;
      case "against" -> Named.MODEL;
      case "rerunOf", "from", "to" -> value.length() == UUID_LENGTH ? "reserve" : null;
      case "name" ->
          switch (parent) {
            case "dataset" -> Named.DATASET;
            case "scenarios", "mild", "severe" -> Named.SCENARIO;
            default -> null;
          };
      case "model" ->
          switch (parent) {
            case "severity" -> Named.SEVERITY;
            case "severityFit", "importedFrom", "models" -> null;
            default -> Named.MODEL;
          };
      default -> null;
    };
  }
}
