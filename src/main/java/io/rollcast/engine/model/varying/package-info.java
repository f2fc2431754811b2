/** Transition matrices that change over time, learnt from counts. */
@NullMarked
package io.rollcast.engine.model.varying;

import org.jspecify.annotations.NullMarked;
