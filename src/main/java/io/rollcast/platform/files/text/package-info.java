/**
 * Separated text, and tables in HTML, in any encoding. Start at {@link TextTable}.
 *
 * <p>Uses files and archive.
 */
@NullMarked
package io.rollcast.platform.files.text;

import org.jspecify.annotations.NullMarked;
