/**
 * The queue of long work. Start at {@link JobKind} to add a kind, and at {@link Jobs} to submit
 * one.
 *
 * <p>Uses database and web, and knows a kind only by that interface.
 */
@NullMarked
package io.rollcast.platform.jobs;

import org.jspecify.annotations.NullMarked;
