/** Uploaded tables of transition counts, for lenders with no loan-level history. */
@NullMarked
package io.rollcast.counts;

import org.jspecify.annotations.NullMarked;
