package io.rollcast.platform.web;

import java.util.List;

/** One page of a list. */
public record Paged<T>(List<T> items, int page, int size, long total) implements Tabular {
  @Override
  public List<?> table() {
    return items;
  }
}
