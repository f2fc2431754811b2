/**
 * Which field a column's name means. Start at {@link ColumnNames}.
 *
 * <p>Works on names alone, and sees no value.
 */
@NullMarked
package io.rollcast.data.datasets.formats.names;

import org.jspecify.annotations.NullMarked;
