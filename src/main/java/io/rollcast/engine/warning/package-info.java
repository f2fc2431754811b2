/**
 * The wording of every warning, and its kind. Start at {@link Message}: the code that raises a
 * warning fills in its template, and {@link Reading} finds the template again in stored text.
 *
 * <p>Not public API.
 */
@NullMarked
package io.rollcast.engine.warning;

import org.jspecify.annotations.NullMarked;
