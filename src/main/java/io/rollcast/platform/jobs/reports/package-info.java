/**
 * The stored results of jobs, and their tables of loans. Start at {@link Reports}. {@link
 * Dependents} finds what rests on what.
 *
 * <p>Uses jobs, and knows a result only as JSON.
 */
@NullMarked
package io.rollcast.platform.jobs.reports;

import org.jspecify.annotations.NullMarked;
