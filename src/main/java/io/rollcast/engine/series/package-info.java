/**
 * Models of one series through time: {@link Arima}, {@link Grey} and {@link ScoreDriven}.
 *
 * <p>Uses math only, and knows a series as an array.
 */
@NullMarked
package io.rollcast.engine.series;

import org.jspecify.annotations.NullMarked;
