/**
 * Competing risks by loan age: Cox's model, the grouped hazard and the logit, with hidden classes.
 */
@NullMarked
package io.rollcast.engine.model.hazard;

import org.jspecify.annotations.NullMarked;
