/**
 * What is stored of a dataset as it stood after one import. Start at {@link Revision}.
 *
 * <p>Records only. Their components are stored JSON, so a new one must allow null.
 */
@NullMarked
package io.rollcast.data.datasets.revision;

import org.jspecify.annotations.NullMarked;
