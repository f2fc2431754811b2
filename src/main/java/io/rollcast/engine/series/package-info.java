/** Time-series models of plain numbers, in which NaN is a gap. They know no loans. */
@NullMarked
package io.rollcast.engine.series;

import org.jspecify.annotations.NullMarked;
