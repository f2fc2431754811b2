/**
 * Parquet files, with no Hadoop. Start at {@link ParquetTable}.
 *
 * <p>Uses files and archive.
 */
@NullMarked
package io.rollcast.platform.files.parquet;

import org.jspecify.annotations.NullMarked;
