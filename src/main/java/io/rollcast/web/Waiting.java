package io.rollcast.web;

import org.jspecify.annotations.Nullable;

/** How a caller wants long work handled: {@code ?wait} and {@code Idempotency-Key}. */
public record Waiting(int seconds, @Nullable String idempotencyKey) {
  public static final int NOT_ASKED = -1;
}
