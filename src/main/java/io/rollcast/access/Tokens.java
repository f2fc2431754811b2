package io.rollcast.access;

import io.rollcast.platform.Failures;
import io.rollcast.platform.HttpRefusal;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2Error;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;
import org.springframework.web.client.RestTemplate;

/** Reads the signed tokens of an OpenID Connect provider. */
final class Tokens {
  private static final Logger LOG = LoggerFactory.getLogger(Tokens.class);
  private static final Duration PROVIDER_WAIT = Duration.ofSeconds(3);
  private static final int LONGEST_NAME = 255;

  private final AccessSettings.Oidc settings;

  /** Finds the provider at the first token, so that a start does not depend on it. */
  private final JwtDecoder decoder;

  Tokens(AccessSettings.Oidc settings) {
    this.settings = settings;
    decoder = new SupplierJwtDecoder(() -> discover(settings));
  }

  @SuppressWarnings("removal") // the decoder's builder takes no other client
  private static JwtDecoder discover(AccessSettings.Oidc settings) {
    SimpleClientHttpRequestFactory http = new SimpleClientHttpRequestFactory();
    http.setConnectTimeout(PROVIDER_WAIT);
    http.setReadTimeout(PROVIDER_WAIT);
    NimbusJwtDecoder decoder =
        NimbusJwtDecoder.withIssuerLocation(settings.issuer())
            .restOperations(new RestTemplate(http))
            .build();
    decoder.setJwtValidator(
        new DelegatingOAuth2TokenValidator<>(
            new JwtTimestampValidator(),
            new JwtClaimValidator<Object>(JwtClaimNames.EXP, Objects::nonNull),
            new JwtClaimValidator<Object>(JwtClaimNames.SUB, Objects::nonNull),
            new JwtIssuerValidator(settings.issuer()),
            new JwtAudienceValidator(settings.audience())));
    return decoder;
  }

  Identity holder(String token) {
    Jwt jwt = decode(token);
    String subject = printable(Objects.requireNonNull(jwt.getSubject()));
    String name =
        claim(jwt, settings.nameClaim()) instanceof String given && !given.isBlank()
            ? printable(given)
            : subject;
    return new Identity(name, role(jwt), "oidc:" + subject, null);
  }

  private Jwt decode(String token) {
    try {
      return decoder.decode(token);
    } catch (JwtValidationException e) {
      throw AccessControl.invalid(
          "The token is not valid: "
              + e.getErrors().stream()
                  .map(OAuth2Error::getDescription)
                  .distinct()
                  .collect(Collectors.joining("; "))
              + ". Get a new one for the audience "
              + settings.audience()
              + ".");
    } catch (BadJwtException e) {
      throw AccessControl.invalid(
          "The token is malformed, or is not signed by this service's provider.");
    } catch (JwtException | JwtDecoderInitializationException e) {
      LOG.warn(
          "The signing keys of {} cannot be read", settings.issuer(), Failures.withoutMessages(e));
      throw new HttpRefusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "issuer-unavailable",
          "The provider's signing keys cannot be read (rollcast.access.oidc.issuer). Try again"
              + " shortly, or use an API key.");
    }
  }

  /** The highest that the token grants. */
  private Role role(Jwt jwt) {
    Object claim = claim(jwt, settings.rolesClaim());
    Collection<?> granted =
        claim instanceof Collection<?> list
            ? list
            : claim instanceof String words ? List.of(words.split(" ", -1)) : List.of();
    // Once any role is mapped, a value that happens to be a role's name grants nothing.
    return Stream.of(Role.values())
        .filter(
            role ->
                !Collections.disjoint(
                    granted,
                    settings.roles().isEmpty()
                        ? List.of(role.key())
                        : settings.roles().getOrDefault(role, List.of())))
        .max(Comparator.naturalOrder())
        .orElseThrow(
            () ->
                new HttpRefusal(
                    HttpStatus.FORBIDDEN,
                    "no-role",
                    "The token's claim "
                        + settings.rolesClaim()
                        + " grants no role here. Ask the provider's admin for one."));
  }

  /** A claim's own name may hold dots, as a URL does. */
  private static @Nullable Object claim(Jwt jwt, String path) {
    if (jwt.hasClaim(path)) {
      return jwt.getClaims().get(path);
    }
    Object value = jwt.getClaims();
    for (String step : path.split("\\.", -1)) {
      value = value instanceof Map<?, ?> object ? object.get(step) : null;
    }
    return value;
  }

  private static String printable(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_NAME))
        .replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
  }
}
