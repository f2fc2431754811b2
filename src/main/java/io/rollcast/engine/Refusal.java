package io.rollcast.engine;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Input that Rollcast will not act on. The code is stable, for programs; the message names the
 * cause and the remedy, for people.
 */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_CHARACTERS = 60;

  private final String code;
  private final String detail;
  private @Nullable FieldFault fault;

  /**
   * The one field that is at fault, so that a form can say so at its own control, in its own words.
   *
   * @param advice a sentence that names no field
   * @param given the number or text that was refused, which tells fields of one name apart
   */
  public record FieldFault(
      String field,
      String advice,
      @Nullable String given,
      @Nullable Double min,
      @Nullable Double max)
      implements Serializable {}

  public Refusal(String code, String detail) {
    // No stack trace: the cause is in the input, and a batch may hold thousands of refusals.
    super(detail, null, false, false);
    this.code = code;
    this.detail = detail;
  }

  public final String code() {
    return code;
  }

  public final String detail() {
    return detail;
  }

  public final @Nullable FieldFault fault() {
    return fault;
  }

  /** Names the field at fault, and says what to do there. */
  public final Refusal at(String field, String advice) {
    return at(new FieldFault(field, advice, null, null, null));
  }

  /** A subject in words, such as "The number of pools", is no field and is left out. */
  public final Refusal at(FieldFault fault) {
    this.fault = fault.field().isEmpty() || fault.field().contains(" ") ? null : fault;
    return this;
  }

  /** A user's text as it may stand in a message: quoted, short and on one line. */
  public static String quote(CharSequence text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(QUOTED_CHARACTERS)
        .map(
            c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? '?' : c)
        .forEach(quoted::appendCodePoint);
    boolean cut = Character.codePointCount(text, 0, text.length()) > QUOTED_CHARACTERS;
    return quoted.append(cut ? "...'" : "'").toString();
  }
}
