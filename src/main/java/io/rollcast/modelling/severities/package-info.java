/**
 * Named, versioned severity models. Start at {@link io.rollcast.modelling.severities.SeverityJob}.
 *
 * <p>Uses inputs, datasets and jobs, and leaves the fit to engine.severity. Knows nothing of
 * reserves.
 */
@NullMarked
package io.rollcast.modelling.severities;

import org.jspecify.annotations.NullMarked;
