/**
 * Routes that describe a dataset without a model: its book, matrices and survival curves. Start at
 * {@link Matrices}.
 *
 * <p>Reads through datasets, and stores nothing.
 */
@NullMarked
package io.rollcast.data.datasets.analysis;

import org.jspecify.annotations.NullMarked;
