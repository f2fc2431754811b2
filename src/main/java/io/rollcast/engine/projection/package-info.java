/** Exact month-by-month projection of state probabilities and balances. */
@NullMarked
package io.rollcast.engine.projection;

import org.jspecify.annotations.NullMarked;
