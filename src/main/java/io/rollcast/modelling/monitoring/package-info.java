/**
 * Grades each month's moves against the version that was champion when the month began. Start at
 * {@link Monitor}; {@link MonitoringWatch} keeps the grades fresh for Prometheus.
 *
 * <p>It works from the tapes alone, and keeps no log of calls. The arithmetic is in
 * engine.validation.
 */
@NullMarked
package io.rollcast.modelling.monitoring;

import org.jspecify.annotations.NullMarked;
