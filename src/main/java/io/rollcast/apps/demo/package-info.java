/**
 * The simulator, and the set-up of a first start. Start at {@link SimulatedFiles} and {@link Demo}.
 *
 * <p>Submits the same jobs as a user. Nothing but the main class uses it.
 */
@NullMarked
package io.rollcast.apps.demo;

import org.jspecify.annotations.NullMarked;
