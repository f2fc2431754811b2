package io.rollcast.platform.warnings;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.ReleasedText;
import io.rollcast.engine.warning.Size;
import io.rollcast.engine.warning.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * In JSON a warning is its text, wherever it stands. An instance holds the values of one document's
 * warnings, which a stored document keeps in a field of their own.
 */
public final class WarningJson {
  /** A warning as it is stored. Rename no component, here or in {@link Size}. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Values(
      String text,
      String kind,
      String template,
      List<List<String>> values,
      List<String> pools,
      @Nullable Size size) {
    static Values of(Warning warning) {
      return new Values(
          warning.text(),
          warning.kind().code(),
          warning.template(),
          warning.values(),
          warning.pools(),
          warning.size().equals(Size.UNKNOWN) ? null : warning.size());
    }

    Warning warning() {
      Size touched = Objects.requireNonNullElse(size, Size.UNKNOWN);
      return new Warning(text, Kind.ofCode(kind), template, values, pools, touched);
    }
  }

  private final Map<String, Warning> byText = new LinkedHashMap<>();

  public WarningJson(List<Values> stored) {
    stored.forEach(each -> byText.put(each.text(), each.warning()));
  }

  public static JacksonModule module() {
    return new SimpleModule("warnings")
        .addSerializer(Warning.class, new AsText())
        .addDeserializer(Warning.class, new FromText());
  }

  /** A writer that leaves here the values of the warnings that it meets. */
  public ObjectWriter gathering(ObjectWriter writer) {
    return writer.withAttribute(WarningJson.class, this);
  }

  /** A reader that takes them from here. Text that has none is that of an earlier release. */
  public ObjectReader supplying(ObjectReader reader) {
    return reader.withAttribute(WarningJson.class, this);
  }

  public List<Values> values() {
    return byText.values().stream().map(Values::of).toList();
  }

  private static final class AsText extends ValueSerializer<Warning> {
    @Override
    public void serialize(Warning warning, JsonGenerator json, SerializationContext context) {
      if (context.getAttribute(WarningJson.class) instanceof WarningJson document) {
        document.byText.putIfAbsent(warning.text(), warning);
      }
      json.writeString(warning.text());
    }
  }

  private static final class FromText extends ValueDeserializer<Warning> {
    @Override
    public Warning deserialize(JsonParser json, DeserializationContext context) {
      if (context.getAttribute(WarningJson.class) instanceof WarningJson document) {
        return document.byText.computeIfAbsent(
            context.readValue(json, String.class), ReleasedText::read);
      }
      throw new IllegalStateException("Read warnings with StoredJson.read, which has their values");
    }
  }
}
