package io.rollcast.engine.model;

/** The hidden classes of a mixture. */
public record MassPointReport() {}
