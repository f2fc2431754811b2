package io.rollcast.engine.warning;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the kind that a stored code stands for. */
public final class KindCodes {
  private static final Map<String, Kind> KINDS =
      Stream.of(Kind.values()).collect(Collectors.toUnmodifiableMap(Kind::code, kind -> kind));

  private KindCodes() {}

  /** One that this release lacks is {@link Kind#OTHER}, which always needs action. */
  public static Kind kind(String code) {
    return KINDS.getOrDefault(code, Kind.OTHER);
  }
}
