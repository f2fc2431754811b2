/**
 * Loan histories as rows of {@code loan_segment}, in PostgreSQL's binary forms. Start at {@link
 * LoanRange}.
 */
@NullMarked
package io.rollcast.platform.executor.segments;

import org.jspecify.annotations.NullMarked;
