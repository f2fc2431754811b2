/**
 * Uploaded tables of monthly transition counts. Start at {@link CountTables}.
 *
 * <p>Uses files, jobs and the matrices of datasets, and knows no model.
 */
@NullMarked
package io.rollcast.data.counts;

import org.jspecify.annotations.NullMarked;
