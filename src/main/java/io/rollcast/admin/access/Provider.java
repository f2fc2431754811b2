package io.rollcast.admin.access;

import com.nimbusds.jose.jwk.JWKSet;
import io.rollcast.platform.Failures;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.text.ParseException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads the keys that an OpenID Connect provider publishes. */
final class Provider {
  private static final int ANSWER_SECONDS = 5;

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();
  private final String issuer;

  Provider(String issuer) {
    this.issuer = issuer;
  }

  /** A failure's message is for the operator, and holds nothing of any token. */
  JWKSet keys() throws IOException {
    try {
      JsonNode metadata = StoredJson.JSON.readTree(metadata());
      String named = metadata.path("issuer").asString("");
      if (!named.equals(issuer)) {
        throw new IOException(
            "It calls itself "
                + StoredJson.write(named)
                + ". Set rollcast.access.oidc.issuer to exactly that.");
      }
      return JWKSet.parse(body(get(metadata.path("jwks_uri").asString(""))));
    } catch (JacksonException | ParseException | IllegalArgumentException e) {
      throw new IOException(
          "Its answer is not a provider's metadata or keys. Check rollcast.access.oidc.issuer.", e);
    }
  }

  /** From where OpenID Connect Discovery puts it, or else where RFC 8414 does. */
  private String metadata() throws IOException {
    String whole = issuer.replaceFirst("/$", "");
    String path = URI.create(whole).getRawPath();
    String origin = whole.substring(0, whole.length() - path.length());
    HttpResponse<String> usual = get(whole + "/.well-known/openid-configuration");
    if (usual.statusCode() / 100 == 4) {
      for (String kind : List.of("openid-configuration", "oauth-authorization-server")) {
        HttpResponse<String> other = get(origin + "/.well-known/" + kind + path);
        if (other.statusCode() == 200) {
          return other.body();
        }
      }
    }
    return body(usual);
  }

  private static String body(HttpResponse<String> answer) throws IOException {
    if (answer.statusCode() != 200) {
      throw new IOException(answer.uri() + " answers " + answer.statusCode() + ".");
    }
    return answer.body();
  }

  /** The client's own timeout ends at the headers, so the whole answer is timed here. */
  private HttpResponse<String> get(String url) throws IOException {
    CompletableFuture<HttpResponse<String>> answer =
        http.sendAsync(
            HttpRequest.newBuilder(URI.create(url))
                .header("Accept", "application/json, */*")
                .build(),
            HttpResponse.BodyHandlers.ofString());
    try {
      return answer.get(ANSWER_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException | InterruptedException e) {
      answer.cancel(true);
      throw new IOException(url + " gave no answer in " + ANSWER_SECONDS + " seconds.", e);
    } catch (ExecutionException e) {
      throw new IOException(
          url
              + " cannot be reached: "
              + e.getCause()
              + "."
              + (Failures.cause(e, SSLException.class) == null
                  ? ""
                  : " If its certificate is from your own authority, set"
                      + " rollcast.ca-certificates."),
          e);
    }
  }
}
