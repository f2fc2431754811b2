/** The queue of long work, with progress and cancellation, and its stored reports. */
@NullMarked
package io.rollcast.jobs;

import org.jspecify.annotations.NullMarked;
