/** What users bring: macro series, datasets, given loans and count tables. Uses the platform. */
@NullMarked
package io.rollcast.data;

import org.jspecify.annotations.NullMarked;
