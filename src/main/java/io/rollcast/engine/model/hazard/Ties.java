package io.rollcast.engine.model.hazard;

/** How a Cox model treats exits at one age. */
public enum Ties {
  EFRON,
  BRESLOW
}
