/** What looks after all that is stored: access, backups, deleting and SQL views. */
@NullMarked
package io.rollcast.admin;

import org.jspecify.annotations.NullMarked;
