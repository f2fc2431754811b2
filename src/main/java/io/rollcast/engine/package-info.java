/** The calculations, free of Spring, SQL, HTTP and files. */
@NullMarked
package io.rollcast.engine;

import org.jspecify.annotations.NullMarked;
