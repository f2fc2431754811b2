package io.rollcast.web;

import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.apache.commons.io.input.BoundedInputStream;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Holds JSON bodies to their limit, whether or not they state their length. */
@RestControllerAdvice
class BodyLimit extends RequestBodyAdviceAdapter {
  private final long limit;

  BodyLimit(Limits limits) {
    limit = limits.bodySize().toBytes();
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return true;
  }

  @Override
  public HttpInputMessage beforeBodyRead(
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter)
      throws IOException {
    if (message.getHeaders().getContentLength() > limit) {
      throw tooLarge();
    }
    InputStream body =
        BoundedInputStream.builder()
            .setInputStream(message.getBody())
            .setMaxCount(limit + 1)
            .setOnMaxCount(
                (max, count) -> {
                  throw tooLarge();
                })
            .get();
    return new HttpInputMessage() {
      @Override
      public InputStream getBody() {
        return body;
      }

      @Override
      public HttpHeaders getHeaders() {
        return message.getHeaders();
      }
    };
  }

  private HttpRefusal tooLarge() {
    return HttpRefusal.tooLarge("The body", limit, "body-size");
  }
}
