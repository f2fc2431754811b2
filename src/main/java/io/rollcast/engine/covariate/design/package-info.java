/**
 * Turns terms such as spline(currentLtv, 4) into columns, and transitions into training rows. Start
 * at {@link Term} and {@link TrainingRows}.
 *
 * <p>Uses covariate and math.regression, and knows no family.
 */
@NullMarked
package io.rollcast.engine.covariate.design;

import org.jspecify.annotations.NullMarked;
