package io.rollcast.platform.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.engine.warning.Warning;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Lets the contract say null wherever a record does; springdoc does not read JSpecify on records.
 */
@Component
class NullableFields implements ModelConverter, OpenApiCustomizer {
  private final Map<String, Class<?>> records = new ConcurrentHashMap<>();

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
    Class<?> raw = Json31.mapper().constructType(type.getType()).getRawClass();
    if (raw == Warning.class) {
      // It is served as its text.
      type.setType(String.class);
    } else if (raw.isRecord()) {
      var named = raw.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
      Class<?> other =
          records.put(
              named == null || named.name().isEmpty() ? raw.getSimpleName() : named.name(), raw);
      // The contract would silently give one of them the other's fields.
      if (other != null && !other.equals(raw)) {
        throw new IllegalStateException(raw + " and " + other + " share a name in the contract");
      }
    }
    return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
  }

  @Override
  public void customise(OpenAPI api) {
    records.forEach((name, type) -> markFields(api.getComponents().getSchemas().get(name), type));
  }

  private static void markFields(@Nullable Schema<?> schema, Class<?> type) {
    for (RecordComponent component : type.getRecordComponents()) {
      // A record that leaves its nulls out never writes one. But generated clients send an
      // empty list or map for one that cannot be null, and empty does not mean left out.
      boolean container = component.getType() == List.class || component.getType() == Map.class;
      if (component.getType().isRecord()
          && component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
        markFields(schema, component.getType());
      } else if (schema != null && (container || !type.isAnnotationPresent(JsonInclude.class))) {
        schema
            .getProperties()
            .computeIfPresent(
                component.getName(), (key, field) -> mark(field, component.getAnnotatedType()));
      }
    }
  }

  private static Schema<?> mark(Schema<?> schema, java.lang.reflect.AnnotatedType type) {
    if (schema.getItems() != null && type instanceof AnnotatedParameterizedType list) {
      schema.setItems(mark(schema.getItems(), list.getAnnotatedActualTypeArguments()[0]));
    }
    if (!type.isAnnotationPresent(Nullable.class)) {
      return schema;
    }
    if (schema.get$ref() != null) {
      return new JsonSchema()
          .description(schema.getDescription())
          .addAnyOfItem(new JsonSchema().$ref(schema.get$ref()))
          .addAnyOfItem(new JsonSchema().types(Set.of("null")));
    }
    // Schemas of plain types may be shared between fields, so this one is copied.
    Schema<?> copy = Json31.mapper().convertValue(schema, Schema.class);
    copy.addType("null");
    return copy;
  }
}
