/** Optimisers, kernels and test statistics. Knows nothing of loans. */
@NullMarked
package io.rollcast.engine.math;

import org.jspecify.annotations.NullMarked;
