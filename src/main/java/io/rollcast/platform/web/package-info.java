/**
 * The conventions of every route: paging, CSV, parameters and the OpenAPI contract. Start at {@link
 * WebConventions}.
 *
 * <p>Uses platform and problem, and no feature.
 */
@NullMarked
package io.rollcast.platform.web;

import org.jspecify.annotations.NullMarked;
