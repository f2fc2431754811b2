/**
 * The controls on a tape. Start at {@link io.rollcast.engine.control.tape.TapeTally}, which counts
 * the loans that show each {@code Sign} of a spoilt tape; {@code TapeJudge} weighs the counts.
 * docs/controls.md has the method.
 */
@NullMarked
package io.rollcast.engine.control.tape;

import org.jspecify.annotations.NullMarked;
