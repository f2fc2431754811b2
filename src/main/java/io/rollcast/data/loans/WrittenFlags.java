package io.rollcast.data.loans;

import io.rollcast.data.datasets.TapeSpellings;
import io.rollcast.engine.loan.Field;
import java.util.Objects;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.stereotype.Component;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.json.JsonMapper;

/** Lets a loan's flag be a tape's Y or N, where JSON would have true or false. */
@Component
class WrittenFlags implements JsonMapperBuilderCustomizer {
  @Override
  public void customize(JsonMapper.Builder builder) {
    builder.addHandler(
        new DeserializationProblemHandler() {
          @Override
          public Object handleWeirdStringValue(
              DeserializationContext context, Class<?> type, String text, String failure) {
            String name = context.getParser().currentName();
            boolean loansFlag =
                type == Boolean.class
                    && Field.ALL.stream().anyMatch(field -> field.key().equals(name));
            return Objects.requireNonNullElse(
                loansFlag ? TapeSpellings.flag(text) : null, NOT_HANDLED);
          }
        });
  }
}
