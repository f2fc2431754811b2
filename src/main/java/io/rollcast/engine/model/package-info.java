/** The interface that every model family implements. */
@NullMarked
package io.rollcast.engine.model;

import org.jspecify.annotations.NullMarked;
