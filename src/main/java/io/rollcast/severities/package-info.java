/**
 * Named, versioned severity models. Start at {@link io.rollcast.severities.SeverityJob}.
 *
 * <p>Uses inputs, datasets and jobs, and leaves the fit to engine.severity. Knows nothing of
 * reserves.
 */
@NullMarked
package io.rollcast.severities;

import org.jspecify.annotations.NullMarked;
