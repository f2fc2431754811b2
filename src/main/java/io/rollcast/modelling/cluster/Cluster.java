package io.rollcast.modelling.cluster;

import io.rollcast.engine.compute.Notes;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.platform.executor.Shared;
import io.rollcast.platform.jobs.JobRun;
import java.io.Serializable;
import java.util.List;

/** Hosts that run a job's tasks. Only the build with Spark has one. */
public interface Cluster {

  /** Waits for the cluster, or fails in bounded time. */
  Session open(JobRun run);

  /** One job's use of the cluster. Closing it frees all that the job cached there. */
  interface Session extends AutoCloseable {

    /** One partition for each source, read where it is first needed. */
    <R extends Serializable, P> Partitions<P> read(List<R> sources, Partitions.Task<R, P> read);

    /** A large value, sent once to each host and not with every task. */
    <T extends Serializable> Shared<T> share(T value);

    Notes notes();

    @Override
    void close();
  }
}
