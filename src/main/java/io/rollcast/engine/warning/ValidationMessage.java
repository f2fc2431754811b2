package io.rollcast.engine.warning;

/** What is said of a validation's sample. */
public final class ValidationMessage {
  public static final Message.Plain PRIOR_SEEN =
      new Message.Plain(
          Kind.NOT_HELD_OUT,
          "The version's prior rests on this dataset's loans, so the sample is not held out.");
  public static final Message.One SHARED_LOAN_MONTHS =
      new Message.One(
          Kind.NOT_HELD_OUT,
          "Some of these loan-months are also in {dataset}, which the version was trained on,"
              + " so the sample is not held out.");
  public static final Message.Plain ONE_VERSION_IN_SAMPLE =
      new Message.Plain(
          Kind.NOT_HELD_OUT,
          "Only one of the two versions is in sample here, which flatters it. Give a split to"
              + " compare them on equal terms.");
  public static final Message.Plain TRAINING_NOT_GIVEN =
      new Message.Plain(
          Kind.SAMPLE_NOT_CHECKED,
          "The training loans were not given, so it could not be checked whether these are"
              + " among them. The count matrix is counted on the scored transitions, which flatters"
              + " it.");
  public static final Message.Plain PRIOR_LOANS_ABSENT =
      new Message.Plain(
          Kind.SAMPLE_NOT_CHECKED,
          "The training loans of the version's prior are not here, so it could not be checked"
              + " whether these are among them.");
  public static final Message.Plain TRAINING_LOANS_ABSENT =
      new Message.Plain(
          Kind.SAMPLE_NOT_CHECKED,
          "The version's training loans are not here, so it could not be checked whether these"
              + " are among them.");
  public static final Message.One RIVAL_NOT_REFITTED =
      new Message.One(
          Kind.SAMPLE_NOT_CHECKED,
          "{version} learnt from a count table, so it was scored as it stands. If the table counts"
              + " the held-out rows, that flatters it.");
  public static final Message.One BEYOND_SPECIFICATION =
      new Message.One(
          Kind.VALIDATION_DETAILS,
          "The figures include {what} that the version's specification leaves out of training.");
  public static final Message.Plain BENCHMARK_FLATTERED =
      new Message.Plain(
          Kind.VALIDATION_DETAILS,
          "The count matrix is counted on the scored transitions, which flatters it.");
  public static final Message.One ATTRIBUTES_HELD =
      new Message.One(
          Kind.VALIDATION_DETAILS,
          "The backtest, like any projection, holds these attributes at their opening values:"
              + " {attributes}.");
  public static final Message.Two HORIZON_NOT_REACHED =
      new Message.Two(
          Kind.VALIDATION_DETAILS,
          "The loans of {month} cannot be followed for {months} months, so the backtest says"
              + " nothing of that horizon or a longer one.");
  public static final Message.Plain MOVE_SKIPPED_A_STATE =
      new Message.Plain(
          Kind.VALIDATION_DETAILS,
          "The move skipped a state, and counts as the adjacent one, as in training.");
  public static final Message.One MOVE_RULED_OUT =
      new Message.One(
          Kind.VALIDATION_DETAILS,
          "The model ruled the move out; the log loss charges it as a probability of {floor}.");
  public static final Message.Plain STATE_UNLISTED =
      new Message.Plain(
          Kind.RECORDS_NOT_SCORED, "Left out, because the model lacks the state at one end.");
  public static final Message.One LOAN_UNANSWERED =
      new Message.One(Kind.RECORDS_NOT_SCORED, "Left out, because the loan {reason}.");
  public static final Message.Two OUT_OF_RANGE =
      new Message.Two(
          Kind.OUTSIDE_TRAINING_RANGE,
          "{covariate} is outside its training range in {percent}% of the scored transitions. There"
              + " the model carries on a slope that it has not seen hold, and can do worse than"
              + " counting.");

  private ValidationMessage() {}
}
