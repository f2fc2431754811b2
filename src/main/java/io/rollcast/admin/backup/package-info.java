/**
 * The jar's backup and restore commands. Start at {@link BackupCommand}.
 *
 * <p>Uses database, and copies every table without knowing any.
 */
@NullMarked
package io.rollcast.admin.backup;

import org.jspecify.annotations.NullMarked;
