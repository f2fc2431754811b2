/**
 * The sheets of a workbook, by their stored values. Start at {@link SheetTable} for .xlsx, and at
 * {@link XlsTable} for .xls.
 *
 * <p>Uses files and archive.
 */
@NullMarked
package io.rollcast.platform.files.workbook;

import org.jspecify.annotations.NullMarked;
