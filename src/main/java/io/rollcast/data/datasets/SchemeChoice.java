package io.rollcast.data.datasets;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.state.Curtailment;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A state scheme, as a request's fields describe it. Each may be left out. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SchemeChoice(
    @Nullable String scheme,
    @Nullable Integer defaultAtMonths,
    @Nullable String repurchases,
    @Nullable List<Bucket> buckets,
    @Nullable Double partialTolerance,
    @Nullable Boolean partialBands,
    @Nullable String compounding,
    @Nullable Boolean splitPayoffs) {

  /** One of a user's own live states. It runs up to the next one's days. */
  public record Bucket(@Nullable String name, @Nullable Integer fromDays) {}

  /** Reads {@code OK:0,LATE:30}, as a query gives buckets. */
  public static @Nullable List<Bucket> buckets(@Nullable String text) {
    return text == null
        ? null
        : Stream.of(text.split(",", -1))
            .map(
                bucket -> {
                  if (!bucket.matches("[^:]+:[0-9]{1,6}")) {
                    throw new Refusal(
                        "invalid-states",
                        "buckets is "
                            + Refusal.quote(text)
                            + "; write each name with its fewest days past due, such as"
                            + " OK:0,LATE:30.");
                  }
                  return new Bucket(
                      bucket.substring(0, bucket.indexOf(':')),
                      Integer.valueOf(bucket.substring(bucket.indexOf(':') + 1)));
                })
            .toList();
  }

  /**
   * This choice with each field that applies filled in; refuses one that does not apply.
   *
   * @param payoffCausesKnown whether the loans say which payoffs were refinances and which moves
   */
  public SchemeChoice complete(boolean payoffCausesKnown) {
    SchemeKind kind = kind();
    boolean partial = !kind.hasCashFlows();
    return new SchemeChoice(
        kind.key(),
        only(
            kind != SchemeKind.DAYS_PAST_DUE,
            "defaultAtMonths",
            defaultAtMonths,
            kind == SchemeKind.PAYMENT
                ? SchemeKind.PAYMENT_DEFAULT_AT_MONTHS
                : SchemeKind.DEFAULT_AT_MONTHS),
        Require.oneOf("repurchases", repurchases, "censored", "prepaid"),
        only(kind == SchemeKind.BUCKETS, "buckets", buckets, List.of()),
        only(partial, "partialTolerance", partialTolerance, Curtailment.DEFAULT_TOLERANCE),
        only(partial, "partialBands", partialBands, false),
        only(partial, "compounding", compounding, "monthly"),
        only(kind == SchemeKind.TERMINATION, "splitPayoffs", splitPayoffs, payoffCausesKnown));
  }

  /** From the parameters of a query. Refuses options that make no scheme. */
  public static SchemeChoice of(
      @Nullable String scheme, @Nullable Integer defaultAtMonths, @Nullable String buckets) {
    SchemeChoice choice =
        new SchemeChoice(scheme, defaultAtMonths, null, buckets(buckets), null, null, null, null);
    choice.build();
    return choice;
  }

  public StateScheme build() {
    SchemeChoice all = complete(false);
    int threshold = Objects.requireNonNullElse(all.defaultAtMonths, StateScheme.NEVER);
    boolean repurchasesPrepaid = "prepaid".equals(all.repurchases);
    boolean banded = Boolean.TRUE.equals(all.partialBands);
    Curtailment curtailment =
        new Curtailment(
            Require.between(
                "partialTolerance", Objects.requireNonNullElse(all.partialTolerance, 0.0), 0, 0.5),
            Require.oneOf("compounding", all.compounding, "monthly", "annual").equals("annual"));
    return switch (kind()) {
      case DELINQUENCY -> SchemeKind.delinquency(threshold, repurchasesPrepaid);
      case PAYMENT -> SchemeKind.payment(threshold, repurchasesPrepaid, curtailment, banded);
      case DAYS_PAST_DUE -> SchemeKind.daysPastDue(repurchasesPrepaid, curtailment, banded);
      case TERMINATION ->
          SchemeKind.termination(
              threshold, repurchasesPrepaid, Boolean.TRUE.equals(all.splitPayoffs));
      case BUCKETS ->
          SchemeKind.buckets(
              Require.required("buckets", buckets).stream()
                  .map(
                      bucket ->
                          Map.entry(
                              Require.name("bucket", bucket.name()),
                              Require.required("fromDays", bucket.fromDays())))
                  .toList(),
              threshold,
              repurchasesPrepaid);
    };
  }

  private SchemeKind kind() {
    if (scheme == null && buckets != null) {
      return SchemeKind.BUCKETS;
    }
    List<String> keys = Stream.of(SchemeKind.values()).map(SchemeKind::key).toList();
    return SchemeKind.values()[
        keys.indexOf(Require.oneOf("scheme", scheme, keys.toArray(String[]::new)))];
  }

  private <T> @Nullable T only(boolean applies, String field, @Nullable T given, T otherwise) {
    if (!applies && given != null) {
      throw new Refusal(
          "inapplicable-field",
          field + " does not apply to the scheme " + kind().key() + ". Leave it out.");
    }
    return applies ? Objects.requireNonNullElse(given, otherwise) : null;
  }
}
