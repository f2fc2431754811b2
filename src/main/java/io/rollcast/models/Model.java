package io.rollcast.models;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;

/** A named line of versions. */
public record Model(
    String name,
    int latestVersion,
    @Schema(description = "The version that each alias points to") Map<String, Integer> aliases) {}
