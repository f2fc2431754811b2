/** Scores and projections. Uses modelling. */
@NullMarked
package io.rollcast.forecasting;

import org.jspecify.annotations.NullMarked;
