package io.rollcast.engine.warning;

/** What is said of a validation's sample. */
public enum ValidationMessage implements Message {
  PRIOR_SEEN(
      Kind.NOT_HELD_OUT,
      "The version's prior rests on this dataset's loans, so the sample is not held out."),
  SHARED_LOAN_MONTHS(
      Kind.NOT_HELD_OUT,
      "Some of these loan-months are also in {dataset}, which the version was trained on,"
          + " so the sample is not held out."),
  ONE_VERSION_IN_SAMPLE(
      Kind.NOT_HELD_OUT,
      "Only one of the two versions is in sample here, which flatters it. Give a split to"
          + " compare them on equal terms."),
  TRAINING_NOT_GIVEN(
      Kind.SAMPLE_NOT_CHECKED,
      "The training loans were not given, so it could not be checked whether these are"
          + " among them. The count matrix is counted on the scored transitions, which flatters"
          + " it."),
  PRIOR_LOANS_ABSENT(
      Kind.SAMPLE_NOT_CHECKED,
      "The training loans of the version's prior are not here, so it could not be checked"
          + " whether these are among them."),
  TRAINING_LOANS_ABSENT(
      Kind.SAMPLE_NOT_CHECKED,
      "The version's training loans are not here, so it could not be checked whether these"
          + " are among them."),
  BEYOND_SPECIFICATION(
      Kind.VALIDATION_DETAILS,
      "The figures include {what} that the version's specification leaves out of training."),
  BENCHMARK_FLATTERED(
      Kind.VALIDATION_DETAILS,
      "The count matrix is counted on the scored transitions, which flatters it."),
  ATTRIBUTES_HELD(
      Kind.VALIDATION_DETAILS,
      "The backtest, like any projection, holds these attributes at their opening values:"
          + " {attributes}."),
  HORIZON_NOT_REACHED(
      Kind.VALIDATION_DETAILS,
      "The loans of {month} cannot be followed for {months} months, so the backtest says"
          + " nothing of that horizon or a longer one."),
  MOVE_SKIPPED_A_STATE(
      Kind.VALIDATION_DETAILS,
      "The move skipped a state, and counts as the adjacent one, as in training."),
  MOVE_RULED_OUT(
      Kind.VALIDATION_DETAILS,
      "The model ruled the move out; the log loss charges it as a probability of {floor}."),
  STATE_UNLISTED(
      Kind.RECORDS_NOT_SCORED, "Left out, because the model lacks the state at one end."),
  LOAN_UNANSWERED(Kind.RECORDS_NOT_SCORED, "Left out, because the loan {reason}."),
  OUT_OF_RANGE(
      Kind.OUTSIDE_TRAINING_RANGE,
      "{covariate} is outside its training range in {percent}% of the scored transitions."
          + " There the model carries on a slope that it has not seen hold, and can do worse than"
          + " counting.");

  private final Kind kind;
  private final String template;

  ValidationMessage(Kind kind, String template) {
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
