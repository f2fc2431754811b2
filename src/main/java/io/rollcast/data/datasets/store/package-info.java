/**
 * Loan histories into and out of PostgreSQL. Start at {@link SegmentStore}.
 *
 * <p>Uses revision, database, and the executor's codec of segments.
 */
@NullMarked
package io.rollcast.data.datasets.store;

import org.jspecify.annotations.NullMarked;
