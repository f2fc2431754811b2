package io.rollcast.platform.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the columns of a table that are marked {@link LaterColumn}. */
final class LaterColumns {
  private LaterColumns() {}

  /** In the order that they have among the columns. */
  static List<String> among(Collection<String> columns, Tabular answer, List<?> rows) {
    Set<String> paths = new HashSet<>(answer.laterColumns());
    rows.stream()
        .map(Object::getClass)
        .distinct()
        .forEach(row -> gather(row, "", new HashSet<>(), paths));
    return columns.stream()
        .filter(
            column ->
                paths.stream()
                    .anyMatch(path -> column.equals(path) || column.startsWith(path + ".")))
        .toList();
  }

  private static void gather(
      Class<?> type, String prefix, Set<Class<?>> within, Set<String> paths) {
    if (!type.isRecord() || !within.add(type)) {
      return;
    }
    for (RecordComponent field : type.getRecordComponents()) {
      String path = prefix + field.getName();
      mark(field, path, paths);
      boolean unwrapped = field.getAccessor().isAnnotationPresent(JsonUnwrapped.class);
      gather(field.getType(), unwrapped ? prefix : path + ".", within, paths);
    }
    for (Method derived : type.getDeclaredMethods()) {
      mark(derived, prefix + derived.getName(), paths);
    }
    within.remove(type);
  }

  private static void mark(AnnotatedElement field, String path, Set<String> paths) {
    LaterColumn later = field.getAnnotation(LaterColumn.class);
    if (later != null) {
      Stream.of(later.value().split(" ", -1))
          .forEach(part -> paths.add(part.isEmpty() ? path : path + "." + part));
    }
  }
}
