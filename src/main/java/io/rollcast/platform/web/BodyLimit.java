package io.rollcast.platform.web;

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

/**
 * Holds JSON bodies to their limit and to the memory budget, whether or not they state their
 * length.
 */
@RestControllerAdvice
class BodyLimit extends RequestBodyAdviceAdapter {
  /** In bytes. No body of this length can make a call large. */
  private static final long TOO_SHORT_TO_MATTER = 2000;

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
    long length = message.getHeaders().getContentLength();
    if (length > limit) {
      throw tooLarge();
    }
    if (length >= 0 && length <= TOO_SHORT_TO_MATTER) {
      return message;
    }
    InputStream body =
        BoundedInputStream.builder()
            .setInputStream(new ClaimingStream(message.getBody(), length))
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
