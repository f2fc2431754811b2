package io.rollcast.engine;

/**
 * Input that Rollcast will not act on. The code is stable, for programs; the message names the
 * cause and the remedy, for people.
 */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_CHARACTERS = 60;

  private final String code;
  private final String detail;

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
