/** Prepayment and default speeds that a user gives. */
@NullMarked
package io.rollcast.engine.model.curves;

import org.jspecify.annotations.NullMarked;
