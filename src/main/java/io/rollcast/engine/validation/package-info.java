/** Predicted against observed transitions. */
@NullMarked
package io.rollcast.engine.validation;

import org.jspecify.annotations.NullMarked;
