/**
 * Validation reports, and a version's lineage. Start at {@link ValidationJob}.
 *
 * <p>Holds loans out, refits through training, and works out what a stored version has seen. The
 * figures and verdicts are engine.validation's. The components of the order and the report are
 * stored JSON.
 */
@NullMarked
package io.rollcast.modelling.validations;

import org.jspecify.annotations.NullMarked;
