package io.rollcast.engine.reserve.method;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.SegmentFilter;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What a default loses, as a fraction of the balance, and when the rest is recovered. */
public final class SeveritySpec implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_SEGMENTS = 200;

  /** Real severities reach 1.5 or so on small loans. Above this, a percentage was meant. */
  private static final double MAX_SEVERITY = 2.5;

  /** The severity of one segment's loans. */
  public record InSegment(SegmentFilter segment, double severity) implements Serializable {
    public InSegment {
      fraction("A segment's severity", severity);
    }
  }

  private record Given(List<InSegment> segments, @Nullable Double otherwise)
      implements Serializable {}

  /** With neither this nor a fit, the severity is still to be estimated. */
  private final @Nullable Given given;

  final @Nullable SeverityFit fit;
  final @Nullable Integer lagMonths;
  final @Nullable Double inDefault;

  private SeveritySpec(
      @Nullable Given given,
      @Nullable SeverityFit fit,
      @Nullable Integer lagMonths,
      @Nullable Double inDefault) {
    this.given = given;
    this.fit = fit;
    this.lagMonths = lagMonths;
    this.inDefault = inDefault;
  }

  public static SeveritySpec fixed(double severity) {
    return bySegment(List.of(), severity);
  }

  /**
   * A loan takes the first segment that it is in.
   *
   * @param otherwise for a loan in none; if null, such a loan is refused
   */
  public static SeveritySpec bySegment(List<InSegment> segments, @Nullable Double otherwise) {
    Require.between("The number of severity segments", segments.size(), 0, MAX_SEGMENTS);
    if (otherwise != null) {
      fraction("severity.fixed", otherwise);
    }
    return new SeveritySpec(new Given(List.copyOf(segments), otherwise), null, null, null);
  }

  /** A regression, read month by month as the economy moves. */
  public static SeveritySpec fitted(SeverityFit fit) {
    return estimated().withFit(fit);
  }

  /**
   * Whether a severity that is estimated for this model starts from the reference's, as the model
   * did.
   */
  public static boolean startsFromReference(TransitionModel model) {
    return model.scheme().defaultAtMonths() == SchemeKind.DEFAULT_AT_MONTHS
        && Input.anyTypical(model.inputs());
  }

  /**
   * The same, fitted to the resolved defaults of the book that is being reserved for; see {@link
   * #startsFromReference}.
   */
  public static SeveritySpec estimated() {
    return new SeveritySpec(null, null, null, null);
  }

  /** From a default to its recovery. By default it is a regression's own, or else 0. */
  public SeveritySpec withLagMonths(int months) {
    Require.between("severity.lagMonths", months, 0, 240);
    return new SeveritySpec(given, fit, months, inDefault);
  }

  /** Another severity for the loans that are in default already. */
  public SeveritySpec withInDefault(double severity) {
    return new SeveritySpec(given, fit, lagMonths, fraction("severity.inDefault", severity));
  }

  SeveritySpec withFit(SeverityFit fitted) {
    return new SeveritySpec(null, fitted, lagMonths, inDefault);
  }

  boolean awaitsFit() {
    return given == null && fit == null;
  }

  List<InSegment> segments() {
    return given == null ? List.of() : given.segments;
  }

  /** Refuses a model that has no defaults to apply this to, or that counts them otherwise. */
  void requireSuits(TransitionModel model) {
    StateScheme scheme = model.scheme();
    if (!scheme.kind().hasCashFlows()) {
      throw new Refusal(
          "no-cash-flows",
          "The scheme "
              + scheme.kind().key()
              + " gives state shares only. A reserve needs a model under delinquency, termination"
              + " or buckets.");
    }
    if (fit != null && fit.model().defaultAtMonths() != scheme.defaultAtMonths()) {
      throw new Refusal(
          "default-mismatch",
          "The severity model counts default at "
              + Words.count(fit.model().defaultAtMonths(), "month")
              + " behind, and the transition model at "
              + scheme.defaultAtMonths()
              + ". Fit it again with that defaultAtMonths.");
    }
  }

  /** The given severity of a loan, where {@code matchers} are those of {@link #segments}. */
  double of(Exposure loan, List<BiPredicate<LoanMonth, State>> matchers) {
    for (int s = 0; s < matchers.size(); s++) {
      if (matchers.get(s).test(loan.position(), loan.state())) {
        return segments().get(s).severity;
      }
    }
    if (given == null || given.otherwise == null) {
      throw new Refusal(
          "no-severity",
          "The loan "
              + Refusal.quote(loan.loanId())
              + " is in none of the severity's segments. Add its segment, or give fixed for"
              + " the rest.");
    }
    return given.otherwise;
  }

  private static double fraction(String field, double value) {
    return Fractions.upTo(field, value, MAX_SEVERITY);
  }
}
