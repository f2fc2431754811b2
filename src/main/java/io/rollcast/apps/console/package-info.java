/**
 * Serves the web pages, and writes the printable report. Start at {@link ConsoleFiles} and {@link
 * ReportPage}.
 *
 * <p>Reads validations and models. The pages themselves use only the public routes.
 */
@NullMarked
package io.rollcast.apps.console;

import org.jspecify.annotations.NullMarked;
