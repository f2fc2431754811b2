/** Model versions, and how they are trained and validated. Uses data. */
@NullMarked
package io.rollcast.modelling;

import org.jspecify.annotations.NullMarked;
