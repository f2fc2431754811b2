/** Who may call what: keys, tokens, roles, rate limits and the audit log. */
@NullMarked
package io.rollcast.access;

import org.jspecify.annotations.NullMarked;
