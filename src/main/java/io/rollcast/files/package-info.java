/** Users' files as rows of cells: archives, encodings, dialects, workbooks, numbers and dates. */
@NullMarked
package io.rollcast.files;

import org.jspecify.annotations.NullMarked;
