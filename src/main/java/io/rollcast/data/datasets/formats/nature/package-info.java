/**
 * The trade's words for what a row is: its class, why it is held, and who shares or guarantees it.
 * Start at {@link ColumnRole} for a column's name, and at {@link ProductWords} for a value.
 *
 * <p>Works on one text at a time, and sees no file.
 */
@NullMarked
package io.rollcast.data.datasets.formats.nature;

import org.jspecify.annotations.NullMarked;
