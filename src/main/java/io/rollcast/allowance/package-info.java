/**
 * Reserve runs: their routes, their job and what is stored of them. Start at {@link
 * io.rollcast.allowance.ReserveJob}.
 *
 * <p>Reads a request into the engine's ReserveSpec and LoanBook, and writes up the result. It
 * measures nothing itself. Uses inputs, severities, macro, cluster and jobs.
 */
@NullMarked
package io.rollcast.allowance;

import org.jspecify.annotations.NullMarked;
