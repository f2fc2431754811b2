package io.rollcast.engine.reserve.scorecard;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reserve.method.PreparedMethod;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The qualitative factors of the Interagency Policy Statement on Allowances for Credit Losses (88
 * FR 25479, revised April 2023).
 */
public enum Factor {
  NATURE_AND_VOLUME,
  CONCENTRATIONS,
  PAST_DUE,
  COLLATERAL_VALUE,
  LENDING_POLICIES,
  CREDIT_REVIEW,
  STAFF,
  EXTERNAL,
  ECONOMIC_CONDITIONS;

  private static final Set<String> UNDERWRITTEN =
      Set.of(Field.CREDIT_SCORE.key(), Field.DTI.key(), Field.ORIGINAL_LTV.key());

  /** Its name in requests. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Refuses any other name. */
  public static Factor of(String key) {
    String[] keys = Stream.of(values()).map(Factor::key).toArray(String[]::new);
    return values()[List.of(keys).indexOf(Require.oneOf("factor", key, keys))];
  }

  /** What a method reads that already counts this factor; empty if nothing does. */
  List<String> countedBy(PreparedMethod method) {
    TransitionModel model = method.model();
    List<Input> inputs =
        Stream.concat(model.inputs().stream(), method.severityInputs().stream()).toList();
    return switch (this) {
      case NATURE_AND_VOLUME ->
          names(
              inputs,
              input ->
                  !input.attribute()
                      && Input.seriesOf(List.of(input)).isEmpty()
                      && !input.name().equals(Catalogue.MONTHS_DELINQUENT));
      case PAST_DUE ->
          model.scheme().live().length > 1
                  || Input.indexOf(inputs, Catalogue.MONTHS_DELINQUENT) >= 0
              ? List.of("how far behind each loan is")
              : List.of();
      case COLLATERAL_VALUE ->
          names(
              inputs,
              input -> Input.seriesOf(List.of(input)).contains(PublishedSeries.HOUSE_PRICES));
      case LENDING_POLICIES -> names(inputs, input -> UNDERWRITTEN.contains(input.name()));
      case ECONOMIC_CONDITIONS ->
          method.series().stream().sorted().map(series -> "the " + series + " series").toList();
      case CONCENTRATIONS, CREDIT_REVIEW, STAFF, EXTERNAL -> List.of();
    };
  }

  private static List<String> names(List<Input> inputs, Predicate<Input> counts) {
    return inputs.stream().filter(counts).map(Input::name).distinct().limit(4).toList();
  }
}
