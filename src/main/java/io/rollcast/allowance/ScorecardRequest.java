package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.macro.Scenarios;
import io.rollcast.data.macro.StoredScenario;
import io.rollcast.engine.Require;
import io.rollcast.engine.reserve.scorecard.Factor;
import io.rollcast.engine.reserve.scorecard.Rating;
import io.rollcast.engine.reserve.scorecard.Scorecard;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Qualitative factors, which move each pool's allowance towards a mild or a severe bound. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ScorecardRequest(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable List<FactorRating> ratings,
    @Nullable BoundScenario mild,
    @Nullable BoundScenario severe,
    @Nullable Double mildMultiple,
    @Nullable Double severeMultiple) {

  /** A stored scenario. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record BoundScenario(@Nullable String name, @Nullable Integer revision) {}

  /** Management's view of one factor, beyond what the method already counts. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record FactorRating(
      @Nullable String pool,
      @Schema(
              allowableValues = {
                "nature-and-volume",
                "concentrations",
                "past-due",
                "collateral-value",
                "lending-policies",
                "credit-review",
                "staff",
                "external",
                "economic-conditions"
              })
          @Nullable String factor,
      @Nullable Integer rating,
      @Nullable Double weight,
      @Nullable String reason) {

    Rating read() {
      Rating usual =
          Rating.of(
              Factor.of(Require.required("A rating's factor", factor)),
              Require.required("A factor's rating", rating),
              Objects.requireNonNullElse(reason, ""));
      Rating weighted = weight == null ? usual : usual.weighted(weight);
      return pool == null ? weighted : weighted.in(pool);
    }
  }

  Scorecard read(Scenarios stored) {
    Scorecard usual =
        Scorecard.of(
            Require.required("scorecard.ratings", ratings).stream()
                .map(FactorRating::read)
                .toList());
    return usual
        .between(
            mild == null ? null : find(mild, stored).scenario(),
            severe == null ? null : find(severe, stored).scenario())
        .withMultiples(
            Objects.requireNonNullElse(mildMultiple, usual.mildMultiple()),
            Objects.requireNonNullElse(severeMultiple, usual.severeMultiple()));
  }

  /** With its scenarios' revisions fixed. */
  ScorecardRequest pinned(Scenarios stored) {
    return new ScorecardRequest(
        ratings, pinned(mild, stored), pinned(severe, stored), mildMultiple, severeMultiple);
  }

  private static @Nullable BoundScenario pinned(@Nullable BoundScenario bound, Scenarios stored) {
    return bound == null ? null : new BoundScenario(bound.name, find(bound, stored).revision());
  }

  private static StoredScenario find(BoundScenario bound, Scenarios stored) {
    return stored.get(Require.required("A scorecard scenario's name", bound.name), bound.revision);
  }
}
