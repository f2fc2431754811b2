/** Portfolio projections. */
@NullMarked
package io.rollcast.projections;

import org.jspecify.annotations.NullMarked;
