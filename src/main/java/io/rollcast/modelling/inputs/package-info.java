/**
 * Pins and loads the model, dataset and economy that a request names. Start at {@link
 * InputResolver}.
 *
 * <p>Uses models, datasets, macro and loans, and stores nothing.
 */
@NullMarked
package io.rollcast.modelling.inputs;

import org.jspecify.annotations.NullMarked;
