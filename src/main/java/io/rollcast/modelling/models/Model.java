package io.rollcast.modelling.models;

import java.util.Map;

/** A named line of versions. */
public record Model(String name, int latestVersion, Map<String, Integer> aliases) {}
