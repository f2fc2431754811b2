/**
 * The allowance for credit losses (CECL, ASC 326-20). Start at {@link
 * io.rollcast.engine.reserve.ReserveCalculator}.
 *
 * <p>Amounts are in currency units and never rounded. Severities and weights are fractions.
 *
 * <p>Uses reserve.method, book, projection, severity and what they rest on. Knows a model only as a
 * TransitionModel, and nothing of requests, revisions, jobs or storage.
 */
@NullMarked
package io.rollcast.engine.reserve;

import org.jspecify.annotations.NullMarked;
