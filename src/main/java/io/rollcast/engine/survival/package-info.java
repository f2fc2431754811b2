/** Survival curves that need no model: Kaplan-Meier, Aalen-Johansen and the log-rank test. */
@NullMarked
package io.rollcast.engine.survival;

import org.jspecify.annotations.NullMarked;
