package io.rollcast.engine.book;

import io.rollcast.engine.covariate.LoanMonth;

/** A loan on the book, at the record and in the live state that a projection starts from. */
public record LiveLoan(LoanMonth position, int state) {}
