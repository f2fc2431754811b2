/**
 * Immutable model versions, their aliases, stored formats and export. Start at {@link
 * io.rollcast.models.ModelRegistry}.
 *
 * <p>Only {@link io.rollcast.models.ModelFormats} knows each family's stored record. Uses macro and
 * datasets, and knows nothing of training but the request that a version keeps.
 */
@NullMarked
package io.rollcast.models;

import org.jspecify.annotations.NullMarked;
