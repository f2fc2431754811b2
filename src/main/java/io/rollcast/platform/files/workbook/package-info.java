/**
 * The sheets of an .xlsx workbook, by their stored values. Start at {@link SheetTable}.
 *
 * <p>Uses files and archive.
 */
@NullMarked
package io.rollcast.platform.files.workbook;

import org.jspecify.annotations.NullMarked;
