/**
 * Surveys a dataset's loans: flaws, inferred exits, the reconciliation and readiness. Start at
 * {@link Survey}, and at {@link ExitInference} for loans that vanish.
 *
 * <p>Sees loans as a stream, and reads no file or table.
 */
@NullMarked
package io.rollcast.data.datasets.quality;

import org.jspecify.annotations.NullMarked;
