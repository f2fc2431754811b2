package io.rollcast.admin.backup;

import io.rollcast.platform.StartupFailure;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The first entry of a backup. A file in COPY's text format follows for each table.
 *
 * @param schemaVersion the last migration applied
 * @param tables each after those that it refers to
 * @param sequences the last value of each that has been used, and that the role may read
 */
record Manifest(
    int format,
    Instant createdAt,
    String schemaVersion,
    List<Table> tables,
    Map<String, Long> sequences) {
  static final int FORMAT = 1;
  static final String ENTRY = "manifest.json";

  record Table(String name, List<String> columns) {
    String entry() {
      return name + ".tsv";
    }

    /** The table and its columns, as COPY names them. */
    String target(PGConnection connection) throws SQLException {
      StringJoiner list = new StringJoiner(", ", connection.escapeIdentifier(name) + " (", ")");
      for (String column : columns) {
        list.add(connection.escapeIdentifier(column));
      }
      return list.toString();
    }
  }

  static Manifest of(JdbcClient sql) {
    String version =
        schemaVersion(sql)
            .orElseThrow(
                () ->
                    new StartupFailure(
                        "The database holds no Rollcast tables.",
                        "Check spring.datasource.url or rollcast.data-dir."));
    Map<String, Long> sequences = new TreeMap<>();
    sql.sql(
            "select sequencename, last_value from pg_sequences where schemaname = current_schema()"
                + " and last_value is not null")
        .query(
            row -> {
              sequences.put(row.getString(1), row.getLong(2));
            });
    return new Manifest(FORMAT, Instant.now(), version, tables(sql), sequences);
  }

  private static Optional<String> schemaVersion(JdbcClient sql) {
    return sql.sql("select to_regclass('flyway_schema_history') is not null")
            .query(Boolean.class)
            .single()
        ? sql.sql(
                "select version from flyway_schema_history where success and version is not null"
                    + " order by installed_rank desc limit 1")
            .query(String.class)
            .optional()
        : Optional.empty();
  }

  static List<Table> tables(JdbcClient sql) {
    // A table's depth is its longest chain of foreign keys.
    return sql.sql(
            """
            with recursive chain (oid, depth) as (
                select oid, 0 from pg_class
                where relnamespace = (select oid from pg_namespace where nspname = current_schema())
                  and relkind = 'r' and relname <> 'flyway_schema_history'
                union
                select conrelid, depth + 1 from pg_constraint join chain on confrelid = chain.oid
                where conrelid <> confrelid and depth < 50)
            select relname::text,
                   array(select attname::text from pg_attribute
                         where attrelid = oid and attnum > 0 and not attisdropped and attgenerated = ''
                         order by attnum)
            from chain join pg_class using (oid)
            where relnamespace = (select oid from pg_namespace where nspname = current_schema())
            group by oid, relname
            order by max(depth), relname
            """)
        .query(
            (row, number) ->
                new Table(row.getString(1), List.of((String[]) row.getArray(2).getArray())))
        .list();
  }
}
