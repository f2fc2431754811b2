/** Models that are one fixed transition matrix, counted or given. */
@NullMarked
package io.rollcast.engine.model.matrix;

import org.jspecify.annotations.NullMarked;
