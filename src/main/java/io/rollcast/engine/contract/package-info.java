/**
 * What a borrower has agreed to pay. Start at {@link LoanContract}.
 *
 * <p>Rates are in percent a year, and amounts per unit of opening balance. Uses nothing else.
 */
@NullMarked
package io.rollcast.engine.contract;

import org.jspecify.annotations.NullMarked;
