/**
 * Exact step-by-step projection of a portfolio's states, balances and cash flows. Start at {@link
 * Projector}.
 *
 * <p>Loans are expected numbers, money is in currency units and never rounded, and CPR and CDR are
 * annual fractions. Blocks are summed in the book's order, which fixes the last digits.
 *
 * <p>Uses book, its own .block and what they rest on. Knows a model only as a TransitionModel, and
 * nothing of requests, revisions, jobs or storage.
 */
@NullMarked
package io.rollcast.engine.projection;

import org.jspecify.annotations.NullMarked;
