/**
 * The loans that an entry point works on. Start at {@link LoanBook}; {@link Placement} says where
 * each stands under a model.
 *
 * <p>Knows a model only as a TransitionModel, and nothing of requests or storage.
 */
@NullMarked
package io.rollcast.engine.book;

import org.jspecify.annotations.NullMarked;
