package io.rollcast.engine.model;

/** What a hazard model's training found, besides its coefficients. */
public record HazardReport() {}
