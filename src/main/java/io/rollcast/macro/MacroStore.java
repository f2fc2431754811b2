package io.rollcast.macro;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.StoredJson;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.core.type.TypeReference;

/** Macro series and their imports, in PostgreSQL. */
@Repository
class MacroStore {
  private static final TypeReference<Map<String, List<String>>> DIVISIONS =
      new TypeReference<>() {};

  private final JdbcClient sql;

  MacroStore(JdbcClient sql) {
    this.sql = sql;
  }

  /** 0 before the first import. */
  int latestRevision(String economy) {
    return sql.sql("select coalesce(max(revision), 0) from macro_revision where economy = ?")
        .param(economy)
        .query(Integer.class)
        .single();
  }

  /** Whether any economy has a series of this name. */
  boolean hasSeries(String name) {
    return sql.sql("select exists (select from macro_series where name = ?)")
        .param(name)
        .query(Boolean.class)
        .single();
  }

  /** Every edition up to a revision, oldest first. */
  List<PublishedSeries> series(String economy, int revision) {
    return sql.sql(
            "select name, region, source, step_months, first_month, observations from macro_series"
                + " where economy = ? and revision <= ? order by revision, position")
        .params(economy, revision)
        .query(
            (row, number) -> {
              LocalDate first = row.getObject(5, LocalDate.class);
              double[] values =
                  Arrays.stream((Double[]) row.getArray(6).getArray())
                      .mapToDouble(Double::doubleValue)
                      .toArray();
              return new PublishedSeries(
                  row.getString(1),
                  row.getString(2),
                  row.getString(3),
                  row.getInt(4),
                  Months.of(first.getYear(), first.getMonthValue()),
                  values);
            })
        .list();
  }

  /** A later list replaces a metro area's divisions, and keeps those of areas that it lacks. */
  Map<String, List<String>> divisions(String economy, int revision) {
    Map<String, List<String>> divisions = new TreeMap<>();
    sql.sql(
            "select divisions from macro_revision where economy = ? and revision <= ? order by"
                + " revision")
        .params(economy, revision)
        .query(
            row -> {
              divisions.putAll(StoredJson.JSON.readValue(row.getString(1), DIVISIONS));
            });
    return divisions;
  }

  Optional<MacroImport> report(String economy, int revision) {
    return sql.sql("select report from macro_revision where economy = ? and revision = ?")
        .params(economy, revision)
        .query((row, number) -> StoredJson.read(row.getString(1), MacroImport.class))
        .optional();
  }

  void add(MacroImport report, List<PublishedSeries> series, Map<String, List<String>> divisions) {
    sql.sql(
            "insert into macro_revision (economy, revision, divisions, report, created_at) values"
                + " (?, ?, ?::json, ?::json, now())")
        .params(
            report.economy(),
            report.revision(),
            StoredJson.write(divisions),
            StoredJson.write(report))
        .update();
    for (int position = 0; position < series.size(); position++) {
      PublishedSeries each = series.get(position);
      LocalDate first =
          LocalDate.of(Months.year(each.firstMonth()), Months.monthOfYear(each.firstMonth()), 1);
      sql.sql("insert into macro_series values (?, ?, ?, ?, ?, ?, ?, ?, ?)")
          .params(
              report.economy(),
              report.revision(),
              position,
              each.name(),
              each.region(),
              each.source(),
              each.step(),
              first,
              each.values())
          .update();
    }
  }
}
