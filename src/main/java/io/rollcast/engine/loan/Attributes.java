package io.rollcast.engine.loan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The lender's own columns on one record. A missing value has no entry. Immutable. */
public final class Attributes {
  public static final Attributes NONE = new Attributes(Map.of());

  private final Map<String, String> values;

  /** Keeps the map itself, which must not change afterwards. */
  Attributes(Map<String, String> values) {
    this.values = values;
  }

  /** Numbers must be in plain decimal form, such as -1234.5. */
  public static Attributes of(Map<String, String> values) {
    return values.isEmpty() ? NONE : new Attributes(new LinkedHashMap<>(values));
  }

  public @Nullable String text(String name) {
    return values.get(name);
  }

  /** NaN if the value is missing or text. */
  public double number(String name) {
    return asNumber(values.get(name));
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Each name with its value as text. */
  public void forEach(BiConsumer<String, String> action) {
    values.forEach(action);
  }

  /** A copy, in order of name. */
  public SortedMap<String, String> asTexts() {
    return new TreeMap<>(values);
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** A value as a number; NaN if it is missing or text. */
  public static double asNumber(@Nullable String value) {
    if (value == null || value.isEmpty() || !Character.isDigit(value.charAt(value.length() - 1))) {
      return Double.NaN;
    }
    try {
      double number = Double.parseDouble(value);
      return Math.abs(number) < 1e100 ? number : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attributes attributes && values.equals(attributes.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return asTexts().toString();
  }

  /** Gathers one record's values, with no copy at the end. */
  public static final class Builder {
    private Map<String, String> values = new LinkedHashMap<>();

    public void put(String name, String value) {
      values.put(name, value);
    }

    /** Hands over what has been put, and starts afresh. */
    public Attributes take() {
      if (values.isEmpty()) {
        return NONE;
      }
      Attributes taken = new Attributes(values);
      values = new LinkedHashMap<>();
      return taken;
    }
  }
}
