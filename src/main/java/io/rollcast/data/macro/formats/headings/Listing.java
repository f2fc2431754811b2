package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.Refusal;
import java.util.Collection;
import java.util.stream.Collectors;

/** The first few of a list, for a message. */
public final class Listing {
  private static final int MOST_NAMED = 8;

  private Listing() {}

  public static String of(Collection<String> items) {
    return items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
  }

  public static String quoted(Collection<String> texts) {
    return of(texts.stream().map(Refusal::quote).toList());
  }
}
