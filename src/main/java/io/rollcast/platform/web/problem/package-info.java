/**
 * Turns every failure into an RFC 9457 problem. Start at {@link Problem}.
 *
 * <p>Uses platform and the refusals of files, and no feature.
 */
@NullMarked
package io.rollcast.platform.web.problem;

import org.jspecify.annotations.NullMarked;
