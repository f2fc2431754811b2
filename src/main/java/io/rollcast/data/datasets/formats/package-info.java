/**
 * What all readers of loan files share. Start at {@link LoanFileTable} and {@link Mapping}.
 *
 * <p>Uses files, and no database or server. Only datasets may use it.
 */
@NullMarked
package io.rollcast.data.datasets.formats;

import org.jspecify.annotations.NullMarked;
