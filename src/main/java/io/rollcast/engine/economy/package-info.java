/**
 * Macro series, and how they may move. Start at {@link Economy} for the past and {@link Scenario}
 * for a future.
 *
 * <p>House prices are an index on any base, and rates are in percent. Knows nothing of models.
 */
@NullMarked
package io.rollcast.engine.economy;

import org.jspecify.annotations.NullMarked;
