/** The web console's files and policy, and the printable validation report. */
@NullMarked
package io.rollcast.console;

import org.jspecify.annotations.NullMarked;
