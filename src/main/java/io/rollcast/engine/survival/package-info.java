/**
 * Life tables and survival curves. Start at {@link LifeTables}.
 *
 * <p>Ages are in months. Uses covariate and state, and no model.
 */
@NullMarked
package io.rollcast.engine.survival;

import org.jspecify.annotations.NullMarked;
