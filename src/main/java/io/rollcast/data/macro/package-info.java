/**
 * Macro series and scenarios, revision by revision. Start at {@link Economies} and {@link
 * Scenarios}.
 *
 * <p>Uses jobs and its own formats, and knows nothing of loans.
 */
@NullMarked
package io.rollcast.data.macro;

import org.jspecify.annotations.NullMarked;
