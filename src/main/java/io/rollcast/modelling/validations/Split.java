package io.rollcast.modelling.validations;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.validation.tally.HoldOut;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How transitions are held out. The version's specification is refitted without them. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Split(
    @Schema(allowableValues = {HELD_OUT_LOANS, OUT_OF_TIME, K_FOLD}) @Nullable String method,
    @Nullable Double share,
    @Nullable Integer folds,
    @Nullable String cutoff,
    @Nullable Long seed) {

  static final String HELD_OUT_LOANS = "held-out-loans";
  static final String OUT_OF_TIME = "out-of-time";
  static final String K_FOLD = "k-fold";

  public Split {
    cutoff = WrittenMonth.opening("cutoff", cutoff);
  }

  /** Checked, with its defaults filled in. */
  Split complete(Revision dataset) {
    String chosen =
        Require.oneOf(
            "split.method",
            method != null ? method : cutoff != null ? OUT_OF_TIME : folds != null ? K_FOLD : null,
            HELD_OUT_LOANS,
            OUT_OF_TIME,
            K_FOLD);
    long drawn = Objects.requireNonNullElse(seed, 1L);
    Split complete =
        switch (chosen) {
          case OUT_OF_TIME ->
              new Split(
                  chosen,
                  null,
                  null,
                  Months.format(
                      dataset.monthOrLast(
                          "split.cutoff", Require.required("split.cutoff", cutoff))),
                  null);
          case K_FOLD ->
              new Split(
                  chosen,
                  null,
                  (int) Require.between("split.folds", Objects.requireNonNullElse(folds, 5), 2, 10),
                  null,
                  drawn);
          default ->
              new Split(
                  chosen,
                  Require.between(
                      "split.share", Objects.requireNonNullElse(share, 0.2), 0.01, 0.99),
                  null,
                  null,
                  drawn);
        };
    for (String field : StoredJson.JSON.valueToTree(this).propertyNames()) {
      if (!StoredJson.JSON.valueToTree(complete).has(field)) {
        throw new Refusal(
            "inapplicable-field",
            "split." + field + " does not apply to " + chosen + ". Leave it out.");
      }
    }
    return complete;
  }

  int fits() {
    return Objects.requireNonNullElse(folds, 1);
  }

  HoldOut loans() {
    return new HoldOut(share, fits(), Objects.requireNonNullElse(seed, 1L));
  }

  /** The first from-month that is scored. */
  int firstScored() {
    return cutoff == null ? Months.EARLIEST : Months.parse("split.cutoff", cutoff);
  }

  /** A specification whose window ends before the held-out months. */
  TrainingRequest narrow(TrainingRequest specification) {
    if (cutoff == null) {
      return specification;
    }
    Period window = Period.parse(specification.from(), specification.to());
    if (window.first() >= firstScored()) {
      throw new Refusal(
          "invalid-period",
          "split.cutoff is "
              + cutoff
              + ", and the version trains from "
              + specification.from()
              + ". Give a later cutoff.");
    }
    return specification.with(
        Map.of("to", Months.format(Math.min(window.last(), firstScored() - 1))));
  }
}
