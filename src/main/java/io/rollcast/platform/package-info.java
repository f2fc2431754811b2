/** Database start-up, errors, limits and the conventions that every route shares. */
@NullMarked
package io.rollcast.platform;

import org.jspecify.annotations.NullMarked;
