package io.rollcast.modelling.cluster;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Loans;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.executor.RemoteDatabase;
import io.rollcast.platform.executor.segments.LoanRange;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.LoanResultTable;
import io.rollcast.platform.jobs.reports.LocalLoanTable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads a request's {@code engine}, and opens it for a job. */
@Service
public class ComputeBackends {
  public static final String LOCAL = "local";
  public static final String SPARK = "spark";

  /** The obstacle to a request that brings its own loans, or none. */
  public static final String NO_DATASET = "only a dataset's loans can be read there";

  private record Local(Partitions<LoanPartition> loans, Scratch scratch) implements ComputeBackend {
    @Override
    public LoanResultTable table(List<String> header) throws IOException {
      return new LocalLoanTable(scratch, header);
    }

    @Override
    public void close() {}
  }

  private final @Nullable Cluster cluster;
  private final SparkSettings settings;
  private final JdbcConnectionDetails database;
  private final JdbcClient sql;
  private final Datasets datasets;
  private final Workers workers;
  private final Scratch scratch;

  ComputeBackends(
      Optional<Cluster> cluster,
      SparkSettings settings,
      JdbcConnectionDetails database,
      JdbcClient sql,
      Datasets datasets,
      Workers workers,
      Scratch scratch) {
    if (!settings.master().isEmpty()) {
      if (cluster.isEmpty()) {
        throw new StartupFailure(
            "rollcast.spark.master is set, and this Rollcast was built without Spark.",
            "Build it with mvn -Pspark package, or leave the setting out.");
      }
      settings.check();
    }
    this.cluster = cluster.orElse(null);
    this.settings = settings;
    this.database = database;
    this.sql = sql;
    this.datasets = datasets;
    this.workers = workers;
    this.scratch = scratch;
  }

  public static boolean isSpark(@Nullable String engine) {
    return Require.oneOf("engine", engine, LOCAL, SPARK).equals(SPARK);
  }

  /**
   * Refuses an engine that cannot run a request.
   *
   * @param obstacle why a cluster could not, as a clause; null if it could
   */
  public void check(@Nullable String engine, @Nullable String obstacle) {
    if (isSpark(engine)) {
      if (obstacle != null) {
        throw new Refusal(
            "inapplicable-field",
            "This cannot run on Spark, because " + obstacle + ". Leave engine out.");
      }
      cluster();
    }
  }

  public boolean hasCluster() {
    return cluster != null && !settings.master().isEmpty();
  }

  private Cluster cluster() {
    if (cluster == null || !hasCluster()) {
      throw new Refusal(
          "spark-not-configured",
          "engine is spark, and this Rollcast has no cluster. "
              + (cluster == null ? "Build it with mvn -Pspark package and start" : "Start")
              + " it with rollcast.spark.master set, or leave engine out.");
    }
    return cluster;
  }

  /** With no dataset there is one partition, which holds no loans. */
  public ComputeBackend open(
      @Nullable String engine, @Nullable Revision dataset, Economy economy, JobRun run) {
    return dataset != null && isSpark(engine)
        ? onCluster(dataset, economy, run)
        : new Local(here(dataset, economy), scratch);
  }

  /** The loans in this process. */
  public Partitions<LoanPartition> here(@Nullable Revision dataset, Economy economy) {
    return Partitions.of(
        new LoanPartition(dataset == null ? Loans.of(List.of()) : datasets.loans(dataset), economy),
        workers);
  }

  public ClusterBackend onCluster(Revision dataset, Economy economy, JobRun run) {
    Cluster hosts = cluster();
    List<LoanRange> ranges = datasets.ranges(dataset, settings.loansPerPartition(), run);
    RemoteDatabase remote = remoteDatabase();
    Cluster.Session session = hosts.open(run);
    try {
      return new ClusterBackend(session, remote, ranges, economy, run);
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  /** The service's password goes only with the service's user. */
  private RemoteDatabase remoteDatabase() {
    SparkSettings.Datasource own = settings.datasource();
    return new RemoteDatabase(
        Objects.requireNonNullElse(own.url(), database.getJdbcUrl()),
        own.username() != null ? own.username() : database.getUsername(),
        own.username() != null || own.password() != null ? own.password() : database.getPassword(),
        sql.sql("select quote_ident(current_schema())").query(String.class).single());
  }
}
