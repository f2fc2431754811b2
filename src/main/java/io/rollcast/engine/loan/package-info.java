/**
 * Loans as reported. Start at {@link LoanRecord} for one month and {@link LoanHistory} for a life;
 * {@link DerivedHistory} fills in what can be derived.
 *
 * <p>Money is in currency units, and rates and ratios in percent. Uses contract, and knows nothing
 * of states or models.
 */
@NullMarked
package io.rollcast.engine.loan;

import org.jspecify.annotations.NullMarked;
