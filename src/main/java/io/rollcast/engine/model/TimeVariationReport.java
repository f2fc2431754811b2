package io.rollcast.engine.model;

/** How a matrix was found to change over time. */
public record TimeVariationReport() {}
