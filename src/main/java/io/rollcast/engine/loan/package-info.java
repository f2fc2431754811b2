/** Loans, their histories, state schemes and amortisation. */
@NullMarked
package io.rollcast.engine.loan;

import org.jspecify.annotations.NullMarked;
