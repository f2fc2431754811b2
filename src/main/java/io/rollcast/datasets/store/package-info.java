/**
 * Loan histories into and out of PostgreSQL, in its binary forms. Start at {@link SegmentStore}.
 *
 * <p>Uses revision and database. A {@link LoanRange} is also read on a cluster.
 */
@NullMarked
package io.rollcast.datasets.store;

import org.jspecify.annotations.NullMarked;
