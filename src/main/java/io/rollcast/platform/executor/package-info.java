/**
 * All that a cluster's executor runs besides the engine. The service uses it too, so both read and
 * write alike. Start at {@link RemoteDatabase}.
 *
 * <p>Uses the engine, the PostgreSQL driver, FastCSV and Jackson's core, which are all that an
 * executor is sent. Knows nothing of the service.
 */
@NullMarked
package io.rollcast.platform.executor;

import org.jspecify.annotations.NullMarked;
