/**
 * Fannie Mae's and Freddie Mac's layouts, by position. Start at {@link AgencyTable}.
 *
 * <p>Uses formats and names, and nothing of tapes.
 */
@NullMarked
package io.rollcast.data.datasets.formats.agency;

import org.jspecify.annotations.NullMarked;
