/**
 * Every warning's wording and kind. Start at {@link Message}: the code that raises one fills in its
 * slots, and gets a {@link Warning}, which stays a value until it is shown.
 *
 * <p>Not public API.
 */
@NullMarked
package io.rollcast.engine.warning;

import org.jspecify.annotations.NullMarked;
