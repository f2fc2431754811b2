/**
 * Numbers, dates and places as people write them. Start at {@link NumberForm} and {@link
 * DateSurvey}.
 *
 * <p>Works on text alone, and knows no row or file.
 */
@NullMarked
package io.rollcast.platform.files.cells;

import org.jspecify.annotations.NullMarked;
