/** The command line, the console and the demo. Nothing uses them. */
@NullMarked
package io.rollcast.apps;

import org.jspecify.annotations.NullMarked;
