package io.rollcast.platform.files.cells;

import io.rollcast.engine.Refusal;

/** Something that a file leaves open, with its cause apart from how a program settles it. */
public final class Doubt extends Refusal {
  private static final long serialVersionUID = 1L;

  private final String cause;

  /** The cause is a clause, with no stop. */
  public Doubt(String code, String cause, String remedy) {
    super(code, cause + "; " + remedy);
    this.cause = cause;
  }

  /** The cause alone, as a sentence. */
  public String withoutRemedy() {
    return cause + ".";
  }
}
