package io.rollcast.platform.web;

import java.math.BigDecimal;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Reads 360.0, as data frames write it, as a whole number, and refuses 1.5 where Jackson would cut
 * it.
 */
final class WholeNumbers<T> extends ValueDeserializer<T> {
  private final Class<T> type;
  private final Function<BigDecimal, T> exact;

  private WholeNumbers(Class<T> type, Function<BigDecimal, T> exact) {
    this.type = type;
    this.exact = exact;
  }

  static JacksonModule module() {
    return new SimpleModule("whole-numbers")
        .addDeserializer(
            Integer.class, new WholeNumbers<>(Integer.class, BigDecimal::intValueExact))
        .addDeserializer(Long.class, new WholeNumbers<>(Long.class, BigDecimal::longValueExact));
  }

  @Override
  public T deserialize(JsonParser parser, DeserializationContext context) {
    try {
      if (parser.currentToken().isNumeric() || parser.hasToken(JsonToken.VALUE_STRING)) {
        return exact.apply(new BigDecimal(parser.getString()));
      }
    } catch (ArithmeticException | NumberFormatException e) {
      return context.reportInputMismatch(type, "Not a whole number in range");
    }
    return context.reportInputMismatch(type, "Not a number");
  }
}
