/**
 * Loans given in a request, and their checks. Start at {@link LoanInput}.
 *
 * <p>Turns them into the engine's book entries, and stores nothing.
 */
@NullMarked
package io.rollcast.data.loans;

import org.jspecify.annotations.NullMarked;
