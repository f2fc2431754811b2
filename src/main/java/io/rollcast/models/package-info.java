/** Training, immutable model versions and their aliases. */
@NullMarked
package io.rollcast.models;

import org.jspecify.annotations.NullMarked;
