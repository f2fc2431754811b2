/** The loan simulator, and the demo that a first start sets up. */
@NullMarked
package io.rollcast.demo;

import org.jspecify.annotations.NullMarked;
