package io.rollcast.engine.projection;

import io.rollcast.engine.covariate.Position;

/** A loan on the book, at the record and in the live state that a projection starts from. */
public record Holding(Position position, int state) {}
