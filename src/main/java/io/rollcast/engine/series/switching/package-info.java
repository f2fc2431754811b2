/**
 * Hidden regimes in one series. Start at {@link MarkovSwitching}.
 *
 * <p>Uses series and math only.
 */
@NullMarked
package io.rollcast.engine.series.switching;

import org.jspecify.annotations.NullMarked;
