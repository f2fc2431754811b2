package io.rollcast.platform.web;

import org.jspecify.annotations.Nullable;

/**
 * How a caller wants long work handled: {@code ?wait}, {@code ?mustSucceed} and {@code
 * Idempotency-Key}.
 *
 * @param mustSucceed whether any answer but a job that has succeeded is to be an HTTP error
 */
public record Waiting(int seconds, boolean mustSucceed, @Nullable String idempotencyKey) {
  public static final int NOT_ASKED = -1;
}
