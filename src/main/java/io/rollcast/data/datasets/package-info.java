/**
 * The catalogue of datasets, and the jobs that add revisions. Start at {@link Datasets} to read
 * loans, and at {@link Importer} to store them.
 *
 * <p>Uses its own subpackages but analysis, jobs and macro, and knows no model.
 */
@NullMarked
package io.rollcast.data.datasets;

import org.jspecify.annotations.NullMarked;
