/** Reserve runs, their changes, and severity models. */
@NullMarked
package io.rollcast.reserves;

import org.jspecify.annotations.NullMarked;
