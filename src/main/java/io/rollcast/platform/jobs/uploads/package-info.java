/**
 * Files that wait in the database for their job. Start at {@link Received} and {@link Uploads}.
 *
 * <p>Uses jobs, and does not read what the files hold.
 */
@NullMarked
package io.rollcast.platform.jobs.uploads;

import org.jspecify.annotations.NullMarked;
