/**
 * Immutable model versions, their aliases, stored formats and export. Start at {@link
 * io.rollcast.modelling.models.ModelRegistry}.
 *
 * <p>Only {@link io.rollcast.modelling.models.ModelFormats} knows each family's stored record. Uses
 * macro and datasets, and knows nothing of training but the request that a version keeps.
 */
@NullMarked
package io.rollcast.modelling.models;

import org.jspecify.annotations.NullMarked;
