/** Per-loan probabilities, answered at once. */
@NullMarked
package io.rollcast.scoring;

import org.jspecify.annotations.NullMarked;
