package io.rollcast.engine.disclosure;

/**
 * A pool's figures in cents. A run's pools sum to its own rounded totals. Not public API.
 *
 * @param liability for undrawn credit
 */
public record StatedPool(
    String name,
    String method,
    long loans,
    long balance,
    long cost,
    long adjustment,
    long allowance,
    long liability) {}
