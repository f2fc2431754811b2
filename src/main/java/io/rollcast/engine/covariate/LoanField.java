package io.rollcast.engine.covariate;

import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Anything that loans can be filtered or grouped by: a covariate, an attribute or a reported trait.
 */
public record LoanField(Covariate covariate) {
  private static final Map<String, Covariate> TRAITS =
      Stream.concat(
              Stream.of(Field.MSA, Field.ZIP, Field.SELLER, Field.GUARANTOR)
                  .map(field -> LoanCovariates.text(field, "As reported.")),
              Stream.of(
                  derived(Field.LOAN_CLASS, (loan, index) -> LoanClass.of(loan, index).key()),
                  derived(Field.HOLDING, (loan, index) -> Holding.of(loan, index).key())))
          .collect(Collectors.toUnmodifiableMap(Covariate::name, trait -> trait));

  private static final Map<String, List<String>> LEVELS =
      Map.of(Field.LOAN_CLASS.key(), LoanClass.KEYS, Field.HOLDING.key(), Holding.KEYS);

  private static Covariate derived(Field field, BiFunction<LoanHistory, Integer, String> level) {
    return Covariate.category(
        field.key(),
        Covariate.Motion.FIXED,
        "As reported, or as the loan's other fields imply.",
        (block, row) ->
            level.apply(block.position(row).loan().history(), block.position(row).index()));
  }

  /**
   * The field that a filter means by a name and some values. A lender's own column may be called
   * loanClass or holding: it is meant unless every value is one of ours, and in the records that
   * earlier releases stored. With no such column, a value that no loan can have is refused.
   */
  public static LoanField filtered(
      String name, List<String> values, Map<String, Covariate.Type> attributes) {
    LoanField named = named(name, attributes);
    List<String> levels = LEVELS.get(name);
    if (levels == null || values.isEmpty()) {
      return named;
    } else if (!attributes.containsKey(name)) {
      values.forEach(value -> Require.oneOf(name, value, levels.toArray(String[]::new)));
      return named;
    } else if (!levels.containsAll(values)) {
      return named;
    }
    LoanField ours = named(name, Map.of());
    return new LoanField(
        Covariate.category(
            name,
            Covariate.Motion.FIXED,
            ours.covariate.definition(),
            (block, row) -> {
              LoanMonth at = block.position(row);
              return (at.loan().history().hasEarlierRules(at.index()) ? named : ours).text(at);
            }));
  }

  public static LoanField named(String name, Map<String, Covariate.Type> attributes) {
    Covariate trait = TRAITS.get(name);
    return new LoanField(
        trait != null && !attributes.containsKey(name)
            ? trait
            : Catalogue.require(name, attributes));
  }

  /** A category that reads as a number, such as a vintage, has that number. NaN where unknown. */
  public double number(LoanMonth at) {
    return covariate.type() == Covariate.Type.CATEGORY
        ? Attributes.asNumber(text(at))
        : covariate.number().at(new LoanBlock(List.of(at), Outlook.FLAT), 0);
  }

  /** Null where unknown. */
  public @Nullable String text(LoanMonth at) {
    if (covariate.type() == Covariate.Type.CATEGORY) {
      return covariate.label().at(new LoanBlock(List.of(at), Outlook.FLAT), 0);
    }
    double number = number(at);
    return Double.isNaN(number)
        ? null
        : covariate.type() == Covariate.Type.FLAG
            ? Boolean.toString(number == 1)
            : Words.exact(number);
  }
}
