package io.rollcast.data.counts;

import io.rollcast.engine.Require;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Count tables, revision by revision, in PostgreSQL. */
@Service
public class CountTables {
  private final JdbcClient sql;
  private final Locks locks;

  CountTables(JdbcClient sql, Locks locks) {
    this.locks = locks;
    this.sql = sql;
  }

  /** A revision by number, or the latest. */
  public CountTable get(String name, @Nullable Integer revision) {
    locks.keep(
        Named.COUNT_TABLE,
        Reach.use(new Named(Named.COUNT_TABLE, Require.name("count table", name))));
    int latest = latestRevision(name);
    if (latest == 0) {
      throw HttpRefusal.notFound(
          "count-table",
          "There is no count table named " + name + ". GET /count-tables lists them.");
    }
    if (revision != null && (revision < 1 || revision > latest)) {
      throw HttpRefusal.notFound(
          "revision",
          "The count table "
              + name
              + " has revisions 1 to "
              + latest
              + ", and no "
              + revision
              + ".");
    }
    return summary(name, revision == null ? latest : revision);
  }

  static String lane(String name) {
    return "count table " + name;
  }

  static String url(String name, int revision) {
    return "/count-tables/" + name + "?revision=" + revision;
  }

  /** A page of a table's imports and withdrawals, oldest first. */
  Paged<CountTable> revisions(String name, Paging paging) {
    Paged<Integer> numbers =
        paging.of(IntStream.rangeClosed(1, get(name, null).revision()).boxed().toList());
    return new Paged<>(
        numbers.items().stream().map(each -> summary(name, each)).toList(),
        numbers.page(),
        numbers.size(),
        numbers.total());
  }

  CountTable summary(String name, int revision) {
    return sql.sql("select summary from count_table where name = ? and revision = ?")
        .params(name, revision)
        .query((row, number) -> StoredJson.read(row.getString(1), CountTable.class))
        .single();
  }

  public MonthlyCounts counts(CountTable table) {
    return content(table.name(), table.revision())
        .counts(table.scheme().build(), table.stepMonths());
  }

  /** The loans of a month; by default, of the one after the table's last. */
  public CountedBook book(String name, @Nullable Integer revision, @Nullable String asOf) {
    CountTable table = get(name, revision);
    return CountedBook.of(table, counts(table), asOf);
  }

  /** 0 before the first import. */
  int latestRevision(String name) {
    return sql.sql("select coalesce(max(revision), 0) from count_table where name = ?")
        .param(name)
        .query(Integer.class)
        .single();
  }

  CountContent content(String name, int revision) {
    Memory.allow(
        sql.sql(
                "select octet_length(content::text) from count_table where name = ? and revision ="
                    + " ?")
            .params(name, revision)
            .query(Long.class)
            .single());
    return sql.sql("select content from count_table where name = ? and revision = ?")
        .params(name, revision)
        .query((row, number) -> StoredJson.read(row.getString(1), CountContent.class))
        .single();
  }

  /** Each table's latest revision, by name. */
  List<CountTable> list() {
    return sql
        .sql("select distinct on (name) summary from count_table order by name, revision desc")
        .query((row, number) -> StoredJson.read(row.getString(1), CountTable.class))
        .list()
        .stream()
        .filter(table -> Reach.present().hasDataset(table.name()))
        .toList();
  }

  JobRun.Result add(CountTable table, CountContent content) {
    sql.sql("insert into count_table values (?, ?, ?::json, ?::json)")
        .params(table.name(), table.revision(), StoredJson.write(table), StoredJson.write(content))
        .update();
    return JobRun.Result.warning(url(table.name(), table.revision()), table.warnings());
  }
}
