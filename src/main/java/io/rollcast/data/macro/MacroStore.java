package io.rollcast.data.macro;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.Memory;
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

  /** The editions that :imports of :economy gave. */
  private static final String EDITIONS =
      " from macro_series where economy = :economy and (repeated_in || revision) && :imports";

  /** As the driver holds it, as a number, and again in a model's export. */
  private static final long BYTES_A_VALUE = 60;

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

  /** The imports that make up a revision, in order. */
  List<Integer> imports(String economy, int revision) {
    return sql.sql(
            """
            select revision from macro_revision where economy = :economy and revision <= :revision and withdrew is null
            except select withdrew from macro_revision where economy = :economy and revision <= :revision
            order by 1
            """)
        .param("economy", economy)
        .param("revision", revision)
        .query((row, number) -> row.getInt(1))
        .list();
  }

  private JdbcClient.StatementSpec over(String economy, List<Integer> imports, String statement) {
    return sql.sql(statement)
        .param("economy", economy)
        .param("imports", imports.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Every edition in force at a revision, oldest first. */
  List<PublishedSeries> series(String economy, int revision) {
    return series(economy, imports(economy, revision));
  }

  /** Every edition that some imports gave, oldest first. */
  List<PublishedSeries> series(String economy, List<Integer> imports) {
    String count = "select coalesce(sum(cardinality(observations)), 0)" + EDITIONS;
    Memory.allow(BYTES_A_VALUE * over(economy, imports, count).query(Long.class).single());
    return over(
            economy,
            imports,
            "select name, region, source, step_months, first_month, observations"
                + EDITIONS
                + " order by revision, position")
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
    over(
            economy,
            imports(economy, revision),
            "select divisions from macro_revision where economy = :economy and revision = any"
                + " (:imports) order by revision")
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

  /**
   * Notes that the next import gives some editions again, so that they need not be stored twice.
   *
   * @param places their places in {@link #series} of the latest revision, from 0
   */
  void repeat(String economy, int latest, int[] places) {
    over(
            economy,
            imports(economy, latest),
            "update macro_series set repeated_in = repeated_in || :next where economy = :economy"
                + " and (revision, position) in (select revision, position from (select revision,"
                + " position, row_number() over (order by revision, position) - 1 as place"
                + EDITIONS
                + ") editions where place = any (:places))")
        .param("next", latest + 1)
        .param("places", places)
        .update();
  }

  void add(MacroImport report, List<PublishedSeries> series, Map<String, List<String>> divisions) {
    sql.sql(
            "insert into macro_revision (economy, revision, divisions, report, withdrew,"
                + " created_at) values (?, ?, ?::json, ?::json, ?::integer, now())")
        .params(
            Arrays.asList(
                report.economy(),
                report.revision(),
                StoredJson.write(divisions),
                StoredJson.write(report),
                report.withdrew()))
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
