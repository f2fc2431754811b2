/**
 * Any file as rows of cells. Start at {@link Table}; upload finds the tables in what was sent.
 *
 * <p>Uses cells, and knows nothing of loans, the database or HTTP.
 */
@NullMarked
package io.rollcast.platform.files;

import org.jspecify.annotations.NullMarked;
