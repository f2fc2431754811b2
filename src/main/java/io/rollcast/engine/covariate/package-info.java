/** The covariate catalogue, and the one path from loans to design columns. */
@NullMarked
package io.rollcast.engine.covariate;

import org.jspecify.annotations.NullMarked;
