/**
 * A run's tables for the financial statements and the regulatory reports, in cents that add up.
 * Start at {@link io.rollcast.allowance.disclosures.Discloser}.
 *
 * <p>Joins a run's stored table of loans to the revision that it measured, and measures nothing
 * again. Uses allowance, inputs and engine.disclosure.
 */
@NullMarked
package io.rollcast.allowance.disclosures;

import org.jspecify.annotations.NullMarked;
