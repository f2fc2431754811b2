/**
 * Takes an import from its files to rows in order of loan. Start at {@link LoanFiles}, and then
 * {@link ImportRows}.
 *
 * <p>Uses formats, and does not change the catalogue.
 */
@NullMarked
package io.rollcast.data.datasets.imports;

import org.jspecify.annotations.NullMarked;
