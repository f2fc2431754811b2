package io.rollcast.admin.access;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.StartupFailure;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings under {@code rollcast.access}. An empty text counts as not given.
 *
 * @param adminKey the key that issues the first stored keys: 32 or more ASCII characters, with no
 *     space. It turns access control on
 * @param corsOrigins the sites whose pages may call Rollcast, such as {@code
 *     https://a.example.com}, with commas between them. Wildcards are refused
 * @param publicMetrics lets anyone read {@code /actuator/prometheus}, which otherwise needs a
 *     reader's key
 */
@ConfigurationProperties(prefix = "rollcast.access", ignoreUnknownFields = false)
record AccessSettings(
    @DefaultValue("") String adminKey,
    @DefaultValue List<String> corsOrigins,
    boolean publicMetrics,
    @DefaultValue Oidc oidc) {

  private static final int SHORTEST_KEY = 32;

  /**
   * An OpenID Connect provider.
   *
   * @param issuer the single sign-on provider's https address, as in the claim {@code iss}. It
   *     turns access control on
   * @param audience the audience that its tokens must name; required with an issuer
   * @param nameClaim the claim with the caller's name; {@code sub} where the token lacks it. The
   *     default tries {@code upn} and {@code unique_name} before {@code sub}
   * @param rolesClaim a claim, or a path to one such as {@code realm_access.roles}. The highest
   *     role in it counts
   * @param roles as {@code roles.scorer}, {@code roles.reader} and so on: the claim's values that
   *     grant each role, such as group names. By default the role's own name. Once one is set, only
   *     those set count
   */
  record Oidc(
      @DefaultValue("") String issuer,
      @DefaultValue("") String audience,
      @DefaultValue(Tokens.USUAL_NAME) String nameClaim,
      @DefaultValue("roles") String rolesClaim,
      @DefaultValue Map<Role, List<String>> roles) {

    boolean isSet() {
      return !issuer.isEmpty();
    }
  }

  AccessSettings {
    adminKey = adminKey.strip(); // a secret read from a file often ends in a line break
  }

  /** Not in the constructor, where Spring would print the key beside the fault. */
  void check() {
    if (!adminKey.isEmpty() && (adminKey.length() < SHORTEST_KEY || !adminKey.matches("[!-~]+"))) {
      throw new StartupFailure(
          "rollcast.access.admin-key must be "
              + SHORTEST_KEY
              + " or more ASCII characters, with no space.",
          "Make one with: openssl rand -hex 32");
    }
    for (String origin : corsOrigins) {
      if (!origin.matches("https?://[^/*\\s]+")) {
        throw new StartupFailure(
            "rollcast.access.cors-origins holds " + Refusal.quote(origin) + ".",
            "Write each origin in full, with no path or wildcard: https://dashboard.example.com");
      }
    }
    if (oidc.isSet() == oidc.audience().isEmpty()) {
      throw new StartupFailure(
          "rollcast.access.oidc needs both issuer and audience.",
          "Give both. The audience keeps out tokens that were issued for other services.");
    }
    Matcher plain = Pattern.compile("http://([^/]+)(/.*)?").matcher(oidc.issuer());
    if (oidc.isSet()
        && !oidc.issuer().startsWith("https://")
        && !(plain.matches() && Loopback.isNamedBy(plain.group(1)))) {
      throw new StartupFailure(
          "rollcast.access.oidc.issuer is " + Refusal.quote(oidc.issuer()) + ".",
          "Give its https:// address, exactly as its tokens' iss claim has it.");
    }
  }

  boolean hasCredentials() {
    return !adminKey.isEmpty() || oidc.isSet();
  }

  boolean allowsOrigin(@Nullable String origin) {
    return corsOrigins.stream().anyMatch(allowed -> allowed.equalsIgnoreCase(origin));
  }

  @Override
  public String toString() {
    return "rollcast.access";
  }
}
