/** The allowance for credit losses (CECL, ASC 326-20), and the severity that it rests on. */
@NullMarked
package io.rollcast.engine.reserve;

import org.jspecify.annotations.NullMarked;
