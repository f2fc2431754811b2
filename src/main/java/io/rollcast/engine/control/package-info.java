/**
 * Named tests of a tape, an allowance or its approval. {@link io.rollcast.engine.control.Check}
 * lists them, and {@link io.rollcast.engine.control.Controls} gathers one result's outcomes.
 *
 * <p>Uses only warning.
 */
@NullMarked
package io.rollcast.engine.control;

import org.jspecify.annotations.NullMarked;
