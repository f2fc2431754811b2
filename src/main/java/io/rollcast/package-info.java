/** Rollcast: eight wings, from a plain Java engine up to the apps. */
@NullMarked
package io.rollcast;

import org.jspecify.annotations.NullMarked;
