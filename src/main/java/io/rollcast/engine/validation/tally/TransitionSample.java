package io.rollcast.engine.validation.tally;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Loans;
import java.util.function.IntPredicate;

/** Some loans' transitions, in the from-months that count, and the economy that they met. */
public record TransitionSample(Loans loans, IntPredicate months, Economy economy) {}
