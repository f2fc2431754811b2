/** Copies a whole database to one file and back, with no PostgreSQL tools. */
@NullMarked
package io.rollcast.backup;

import org.jspecify.annotations.NullMarked;
