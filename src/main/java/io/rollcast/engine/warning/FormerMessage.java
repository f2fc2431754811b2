package io.rollcast.engine.warning;

/** What only an earlier release said. Its stored results still hold these. */
public enum FormerMessage implements Message {
  NEGATIVE_ALLOWANCE(
      Kind.NEGATIVE_ALLOWANCE,
      "The expected cash is worth more than the amortised cost, so the modelled allowance"
          + " is negative."),
  ONE_LIVE_STATE(
      Kind.PAST_DUE_NOT_SEEN,
      "The loan is behind, which a model with one live state does not see, so its default"
          + " risk is understated."),
  MAPPING_REPLACED(
      Kind.MAPPING_CHANGED,
      "The mapping sent replaces the saved one, and lacks its {settings}. If they still"
          + " apply, withdraw this import and send it again with the whole mapping."),
  NOT_SCORED_NO_RECORD(
      Kind.LOANS_LEFT_OUT,
      "The loan has no record for the month, though it has an earlier one and no exit."),
  NOT_SCORED_NO_STATUS(Kind.LOANS_LEFT_OUT, "The loan has no known status in the month."),
  NOT_SCORED_OTHER_STATE(
      Kind.LOANS_LEFT_OUT, "The loan is in a state that the model does not have.");

  private final Kind kind;
  private final String template;

  FormerMessage(Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String template() {
    return template;
  }
}
