package io.rollcast.allowance;

import io.rollcast.platform.Caller;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table reserve_run: each run's headline and standing. Its full result is a report. */
@Component
class RunRows {
  private final JdbcClient sql;
  private final RunSources sources;

  RunRows(JdbcClient sql, RunSources sources) {
    this.sql = sql;
    this.sources = sources;
  }

  /** Adds a draft, whose author is the caller. */
  void add(ReserveReport run, @Nullable Integer datasetId, Map<String, Double> thresholds) {
    sql.sql(
            """
            insert into reserve_run (id, dataset_id, dataset, as_of, model, version, method, balance,
                allowance, note, simulated, created_by, thresholds, created_at)
            values (?, ?::integer, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::json, clock_timestamp())
            """)
        .params(
            Arrays.asList(
                run.id(),
                datasetId,
                run.dataset(),
                run.asOf(),
                run.model(),
                run.version(),
                run.method(),
                run.balance(),
                run.allowance(),
                run.request().note(),
                sources.simulated(run),
                Caller.name(),
                StoredJson.write(thresholds)))
        .update();
  }

  Optional<ReservePoint> find(UUID id) {
    return sql.sql("select * from reserve_run where id = ?")
        .param(id)
        .query(RunRows::point)
        .optional();
  }

  /** By month, then in the order run. A null filter passes every run. */
  Paged<ReservePoint> list(@Nullable String dataset, @Nullable String status, Paging paging) {
    String from =
        " from reserve_run where dataset is not distinct from coalesce(?, dataset) and status ="
            + " coalesce(?, status) and id in (select id from report where "
            + Reach.SQL
            + ")";
    List<@Nullable String> filter = new ArrayList<>(Arrays.asList(dataset, status));
    filter.addAll(Reach.present().parameters());
    return new Paged<>(
        sql.sql("select *" + from + " order by as_of, created_at limit ? offset ?")
            .params(filter)
            .params(paging.size(), (long) paging.page() * paging.size())
            .query(RunRows::point)
            .list(),
        paging.page(),
        paging.size(),
        sql.sql("select count(*)" + from).params(filter).query(Long.class).single());
  }

  /** A dataset's runs of one status, by month: in each, the last one run. */
  List<ReservePoint> monthly(String dataset, String status) {
    return sql.sql(
            "select distinct on (as_of) * from reserve_run where dataset = ? and status = ?"
                + " order by as_of, created_at desc")
        .params(dataset, status)
        .query(RunRows::point)
        .list();
  }

  /** The run that stood booked at some moment for the latest month before a run's own. */
  Optional<ReservePoint> openingAt(ReservePoint run, Instant moment) {
    return sql.sql(
            "select * from reserve_run where dataset = ? and as_of < ? and approved_at <= ? order"
                + " by as_of desc, approved_at desc limit 1")
        .params(Arrays.asList(run.dataset(), run.asOf(), Timestamp.from(moment)))
        .query(RunRows::point)
        .optional();
  }

  /** The drafts of the same dataset and month that came to the same figure before this run did. */
  List<ReservePoint> earlierDraftsLike(ReservePoint run) {
    return sql.sql(
            "select * from reserve_run where dataset = ? and as_of = ? and status = 'draft' and"
                + " abs(allowance - ?) < 0.005 and created_at < ?")
        .params(
            Arrays.asList(
                run.dataset(), run.asOf(), run.allowance(), Timestamp.from(run.createdAt())))
        .query(RunRows::point)
        .list();
  }

  /** The policy's own, when the run was measured. */
  Map<String, Double> thresholds(UUID id) {
    Map<String, Double> byCode = new TreeMap<>();
    sql.sql("select key, value::float8 from reserve_run, json_each_text(thresholds) where id = ?")
        .param(id)
        .query((row, number) -> Map.entry(row.getString(1), row.getDouble(2)))
        .list()
        .forEach(each -> byCode.put(each.getKey(), each.getValue()));
    return byCode;
  }

  /** As it was judged at approval; empty for a run that an earlier release booked. */
  Optional<Governance.Outcome> governance(UUID id) {
    return sql.sql(
            "select governance::text from reserve_run where id = ? and governance is not null")
        .param(id)
        .query(String.class)
        .optional()
        .map(json -> StoredJson.read(json, Governance.Outcome.class));
  }

  /** Ten at most, the approved ones first. */
  List<ReservePoint> someOn(int datasetId) {
    return sql.sql(
            "select * from reserve_run where dataset_id = ? order by approved_at, created_at limit"
                + " 10")
        .param(datasetId)
        .query(RunRows::point)
        .list();
  }

  private static ReservePoint point(ResultSet row, int number) throws SQLException {
    UUID id = row.getObject("id", UUID.class);
    String approver = row.getString("approved_by");
    String waivers = row.getString("waivers");
    return new ReservePoint(
        id,
        "/reserves/" + id,
        row.getString("dataset"),
        row.getString("as_of"),
        row.getString("model"),
        row.getInt("version"),
        row.getString("method"),
        row.getDouble("balance"),
        row.getDouble("allowance"),
        row.getString("note"),
        row.getTimestamp("created_at").toInstant(),
        row.getString("status"),
        row.getBoolean("simulated"),
        row.getString("created_by"),
        approver == null
            ? null
            : new ReservePoint.Approval(
                approver,
                row.getTimestamp("approved_at").toInstant(),
                row.getString("reason"),
                row.getObject("supersedes", UUID.class),
                row.getObject("superseded_by", UUID.class),
                waivers == null ? List.of() : List.of(StoredJson.read(waivers, Waiver[].class))));
  }
}
