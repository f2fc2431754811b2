/**
 * Keys, tokens, roles, rate limits and the audit log. Start at {@link Gate}; {@link Rule} says what
 * each route needs.
 *
 * <p>Uses jobs and web, and knows other features only by their paths.
 */
@NullMarked
package io.rollcast.admin.access;

import org.jspecify.annotations.NullMarked;
