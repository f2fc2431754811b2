/** Loan datasets: import, revisions, storage and data quality. */
@NullMarked
package io.rollcast.datasets;

import org.jspecify.annotations.NullMarked;
