package io.rollcast.engine.projection;

import java.util.List;

/** Loans left out for one reason, with their last known balance. */
public record Exclusion(String reason, long loans, double balance, List<String> exampleLoans) {}
