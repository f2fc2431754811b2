/**
 * What a fit says of itself. Start at {@link EquationReport}.
 *
 * <p>These records are stored and served as they stand, so their names and components do not
 * change. They know no model.
 */
@NullMarked
package io.rollcast.engine.model.report;

import org.jspecify.annotations.NullMarked;
