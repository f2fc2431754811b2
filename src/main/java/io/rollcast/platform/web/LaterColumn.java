package io.rollcast.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A field of a table's row that is newer than release 0.2.0, at any depth. In CSV it follows all
 * older columns.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface LaterColumn {
  /** Where only some of the field is newer: those paths within it, separated by spaces. */
  String value() default "";
}
