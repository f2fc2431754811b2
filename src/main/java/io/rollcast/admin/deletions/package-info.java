/**
 * Deleting what was stored, unless something kept rests on it. Start at {@link Deletions}.
 *
 * <p>It comes after every package whose results it reads. An import is withdrawn, and a dataset or
 * a draft reserve deleted, by its own package.
 */
@NullMarked
package io.rollcast.admin.deletions;

import org.jspecify.annotations.NullMarked;
