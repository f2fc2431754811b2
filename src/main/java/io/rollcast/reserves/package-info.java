/**
 * Reserve runs: their routes, their job and what is stored of them. Start at {@link
 * io.rollcast.reserves.ReserveJob}.
 *
 * <p>Reads a request into the engine's ReserveSpec and LoanBook, and writes up the result. It
 * measures nothing itself. Uses inputs, severities, macro, cluster and jobs.
 */
@NullMarked
package io.rollcast.reserves;

import org.jspecify.annotations.NullMarked;
