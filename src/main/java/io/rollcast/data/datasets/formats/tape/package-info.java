/**
 * A lender's own export, by its header. Start at {@link TapeTable}.
 *
 * <p>Uses formats and names, and nothing of the agencies' layouts.
 */
@NullMarked
package io.rollcast.data.datasets.formats.tape;

import org.jspecify.annotations.NullMarked;
