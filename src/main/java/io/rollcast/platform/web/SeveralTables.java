package io.rollcast.platform.web;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer with more tables than its main one. */
public interface SeveralTables extends Tabular {
  /** By the name that {@code ?table} takes; null for one that this answer lacks. */
  Map<String, @Nullable List<?>> otherTables();
}
