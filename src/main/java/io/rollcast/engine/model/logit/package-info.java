/** One multinomial logit for each live state. */
@NullMarked
package io.rollcast.engine.model.logit;

import org.jspecify.annotations.NullMarked;
