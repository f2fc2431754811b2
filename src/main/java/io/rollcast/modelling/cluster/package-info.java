/**
 * The choice of where a job's loans are worked on. Start at {@link ComputeBackends}.
 *
 * <p>Uses datasets and jobs, and knows Spark only as a {@link Cluster}.
 */
@NullMarked
package io.rollcast.modelling.cluster;

import org.jspecify.annotations.NullMarked;
