/**
 * The states that loans move between, and counts of their moves. Start at {@link StateScheme};
 * {@link StatePath} applies one to a history.
 *
 * <p>Uses loan, and knows nothing of models.
 */
@NullMarked
package io.rollcast.engine.state;

import org.jspecify.annotations.NullMarked;
