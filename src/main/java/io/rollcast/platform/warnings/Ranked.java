package io.rollcast.platform.warnings;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * A result that ranks its warnings as it is served. The ranking is no part of what is stored or
 * exported. A result that measures loans for its ranking keeps it as a component instead.
 */
public interface Ranked {
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  List<RankedWarning> rankedWarnings();
}
