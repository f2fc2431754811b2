package io.rollcast.admin.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.sun.net.httpserver.HttpServer;
import io.rollcast.Api;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An OpenID Connect provider on loopback. */
public final class MockIssuer implements AutoCloseable {
  private final HttpServer server;
  private volatile JWK key = newKey("first");
  private volatile boolean away;

  public MockIssuer() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          byte[] body =
              StoredJson.JSON.writeValueAsBytes(
                  exchange.getRequestURI().getPath().equals("/keys")
                      ? new JWKSet(key).toJSONObject(true)
                      : Map.of("issuer", url(), "jwks_uri", url() + "/keys"));
          exchange.getResponseHeaders().set("Content-Type", "application/json");
          exchange.sendResponseHeaders(away ? 503 : 200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  void setAway(boolean away) {
    this.away = away;
  }

  void rotateKey() {
    key = newKey(Api.fresh("rotated"));
  }

  void changeAlgorithm() throws JOSEException {
    key = new ECKeyGenerator(Curve.P_256).keyID("curve").generate();
  }

  /** A modeller's claims, for a test to change. */
  public Map<String, Object> claims() {
    return new HashMap<>(
        Map.of(
            "iss",
            url(),
            "aud",
            "rollcast",
            "sub",
            "subject-1",
            "preferred_username",
            "analyst",
            "exp",
            Instant.now().getEpochSecond() + 600,
            "realm_access",
            Map.of("roles", List.of("reader", "modeller", "offline_access"))));
  }

  public String token(Map<String, Object> claims) {
    return sign(claims, key);
  }

  String tokenOfAnotherSigner() {
    return sign(claims(), newKey(key.getKeyID()));
  }

  private static String sign(Map<String, Object> claims, JWK key) {
    JWSObject token =
        new JWSObject(
            new JWSHeader.Builder(key instanceof RSAKey ? JWSAlgorithm.RS256 : JWSAlgorithm.ES256)
                .keyID(key.getKeyID())
                .type(new JOSEObjectType("at+jwt"))
                .build(),
            new Payload(claims));
    try {
      token.sign(new DefaultJWSSignerFactory().createJWSSigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
    return token.serialize();
  }

  private static RSAKey newKey(String id) {
    try {
      return new RSAKeyGenerator(2048).keyID(id).generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
