package io.rollcast.modelling.models;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads an exported model from a request. Its covariance is one text, which can be far longer than
 * any other request may hold, so only the limit on the whole body applies to it.
 */
@Component
class ExportReader implements WebMvcConfigurer {
  private final JsonMapper json;
  private final JsonMapper longTexts;

  ExportReader(JsonMapper json) {
    this.json = json;
    StreamReadConstraints usual = json.tokenStreamFactory().streamReadConstraints();
    JsonFactory factory =
        json.tokenStreamFactory()
            .rebuild()
            .streamReadConstraints(usual.rebuild().maxStringLength(Integer.MAX_VALUE).build())
            .build();
    longTexts =
        JsonMapper.builder(factory).enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  }

  @Override
  public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
    converters.addCustomConverter(new Converter());
  }

  private final class Converter extends AbstractHttpMessageConverter<ModelExport> {
    Converter() {
      super(MediaType.APPLICATION_JSON);
    }

    @Override
    protected boolean supports(Class<?> type) {
      return type == ModelExport.class;
    }

    @Override
    protected boolean canWrite(@Nullable MediaType type) {
      return false;
    }

    @Override
    protected ModelExport readInternal(Class<? extends ModelExport> type, HttpInputMessage message)
        throws IOException {
      try {
        ModelExport export = json.treeToValue(longTexts.readTree(message.getBody()), type);
        if (export == null) {
          throw new HttpMessageNotReadableException("Required request body is missing", message);
        }
        return export;
      } catch (JacksonException e) {
        throw new HttpMessageNotReadableException("The export is not readable", e, message);
      }
    }

    @Override
    protected void writeInternal(ModelExport export, HttpOutputMessage message) {
      throw new UnsupportedOperationException("The usual converter writes an export.");
    }
  }
}
