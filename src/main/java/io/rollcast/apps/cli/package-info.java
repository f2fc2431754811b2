/**
 * The jar's command line. Start at {@link Commands}.
 *
 * <p>Each command is a client of the HTTP API, and calls no service class. Without {@code --url} it
 * starts a service of its own, so both ways give the same figures. It uses the requests' records
 * only to know the fields of an assumptions file.
 */
@NullMarked
package io.rollcast.apps.cli;

import org.jspecify.annotations.NullMarked;
