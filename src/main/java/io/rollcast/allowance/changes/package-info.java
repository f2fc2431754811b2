/**
 * The change between two stored runs. Start at {@link io.rollcast.allowance.changes.ChangeJob}.
 *
 * <p>Uses allowance and jobs, and leaves the arithmetic to engine.reserve.change.
 */
@NullMarked
package io.rollcast.allowance.changes;

import org.jspecify.annotations.NullMarked;
