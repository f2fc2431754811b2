package io.rollcast.engine.covariate;

import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.Field;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Anything that loans can be filtered or grouped by: a covariate, an attribute or a reported trait.
 */
public record LoanField(Covariate covariate) {
  private static final Map<String, Covariate> TRAITS =
      Stream.of(Field.MSA, Field.ZIP, Field.SELLER)
          .collect(
              Collectors.toUnmodifiableMap(
                  Field::key, field -> LoanCovariates.text(field, "As reported.")));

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
