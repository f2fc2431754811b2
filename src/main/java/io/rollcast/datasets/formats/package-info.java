/** Readers of loan files: the agencies' layouts and servicers' tapes. */
@NullMarked
package io.rollcast.datasets.formats;

import org.jspecify.annotations.NullMarked;
