package io.rollcast.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A request body that Swagger UI offers, and that runs as it stands once the demo is set up. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Example.All.class)
public @interface Example {
  String name();

  /** JSON; or on a route that takes files, the text of a CSV file. */
  String body();

  /** A route's examples. */
  @Target(ElementType.METHOD)
  @Retention(RetentionPolicy.RUNTIME)
  @interface All {
    Example[] value();
  }
}
