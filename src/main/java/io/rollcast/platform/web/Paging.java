package io.rollcast.platform.web;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** The page of a list that a caller asked for, counted from 0. */
public record Paging(int page, int size) {
  static final int DEFAULT_SIZE = 100;
  static final int MAX_SIZE = 10_000;

  public Pageable sortedBy(Sort order) {
    return PageRequest.of(page, size, order);
  }

  public <T> Paged<T> of(Page<T> found) {
    return new Paged<>(found.getContent(), page, size, found.getTotalElements());
  }

  public <T> Paged<T> of(List<T> all) {
    return new Paged<>(
        all.stream().skip((long) page * size).limit(size).toList(), page, size, all.size());
  }
}
