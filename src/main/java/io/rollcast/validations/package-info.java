/** Validation reports. */
@NullMarked
package io.rollcast.validations;

import org.jspecify.annotations.NullMarked;
