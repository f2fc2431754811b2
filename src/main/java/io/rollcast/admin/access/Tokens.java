package io.rollcast.admin.access;

import io.rollcast.platform.HttpRefusal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2Error;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/** Reads the signed tokens of an OpenID Connect provider. */
final class Tokens {
  static final String USUAL_NAME = "preferred_username";

  private static final int LONGEST_NAME = 255;

  private final AccessSettings.Oidc settings;

  private final NimbusJwtDecoder decoder;

  Tokens(AccessSettings.Oidc settings) {
    this(settings, System::nanoTime);
  }

  Tokens(AccessSettings.Oidc settings, LongSupplier nanos) {
    this.settings = settings;
    decoder =
        NimbusJwtDecoder.withJwkSource(
                new SigningKeys(settings.issuer(), new Provider(settings.issuer())::keys, nanos))
            // Any of RSA's and elliptic curves', if the provider publishes a key for it.
            .jwsAlgorithms(allowed -> allowed.addAll(List.of(SignatureAlgorithm.values())))
            .build();
    decoder.setJwtValidator(
        new DelegatingOAuth2TokenValidator<>(
            new JwtTimestampValidator(),
            new JwtClaimValidator<Object>(JwtClaimNames.EXP, Objects::nonNull),
            new JwtClaimValidator<Object>(JwtClaimNames.SUB, Objects::nonNull),
            new JwtIssuerValidator(settings.issuer()),
            new JwtAudienceValidator(settings.audience())));
  }

  Identity holder(String token) {
    Jwt jwt = decode(token);
    String subject = printable(Objects.requireNonNull(jwt.getSubject()));
    // Entra ID's version 1.0 tokens have upn, or for a guest unique_name, in place of the usual
    // claim.
    String name =
        (settings.nameClaim().equals(USUAL_NAME)
                ? Stream.of(USUAL_NAME, "upn", "unique_name")
                : Stream.of(settings.nameClaim()))
            .map(path -> claim(jwt, path) instanceof String given ? given : "")
            .filter(given -> !given.isBlank())
            .findFirst()
            .map(Tokens::printable)
            .orElse(subject);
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
    } catch (JwtException e) {
      throw new HttpRefusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "issuer-unavailable",
          "The provider's signing keys cannot be read (rollcast.access.oidc.issuer), and the"
              + " service's log says why. Try again shortly, or use an API key.");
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
                        + (claim == null && leavesGroupsOut(jwt)
                            ? " was left out, because its holder is in too many groups. Ask the"
                                + " provider's admin to send only the groups assigned to this"
                                + " application, or app roles."
                            : " grants no role here. Ask the provider's admin for one.")));
  }

  /** How Entra ID says that the groups did not fit. */
  private boolean leavesGroupsOut(Jwt jwt) {
    return claim(jwt, "_claim_names." + settings.rolesClaim()) != null
        || (settings.rolesClaim().equals("groups") && jwt.hasClaim("hasgroups"));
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
