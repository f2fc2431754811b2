package io.rollcast.engine.book;

import java.io.Serializable;
import java.util.List;

/** Loans left out for one reason, with their last known balance. */
public record Exclusion(String reason, long loans, double balance, List<String> exampleLoans)
    implements Serializable {}
