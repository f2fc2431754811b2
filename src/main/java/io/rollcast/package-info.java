/** Rollcast: one package for each feature, over a plain Java engine. */
@NullMarked
package io.rollcast;

import org.jspecify.annotations.NullMarked;
