/**
 * Tells what each file of an upload is, by its content. Start at {@link UploadedFiles}.
 *
 * <p>The only package that knows every format of files.
 */
@NullMarked
package io.rollcast.platform.files.upload;

import org.jspecify.annotations.NullMarked;
