/**
 * The SQL views for analysts: the copies of results that they read, and the role that may read
 * them. Start at {@link ResultViews}; the views themselves are in db/V13__result_views.sql.
 *
 * <p>It listens for what other packages store, and none of them knows it.
 */
@NullMarked
package io.rollcast.admin.views;

import org.jspecify.annotations.NullMarked;
