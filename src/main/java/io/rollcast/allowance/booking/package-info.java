/**
 * Approving runs, and what that locks. Start at {@link io.rollcast.allowance.booking.Bookings}.
 *
 * <p>Uses allowance and datasets. Who may approve is for access to say, by listening to its events.
 */
@NullMarked
package io.rollcast.allowance.booking;

import org.jspecify.annotations.NullMarked;
