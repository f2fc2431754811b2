package io.rollcast.data.macro.downloads;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the proxy for an address: the setting's, or else the JVM's, or else the environment's.
 * One that is set and cannot be used fails the download, which never goes round it.
 */
record Proxies(String setting, Map<String, String> environment) {
  private static final String SETTING = "rollcast.macro.proxy";

  /**
   * An HTTP proxy.
   *
   * @param credentials user:password
   */
  record Choice(String host, int port, @Nullable String credentials) {
    @Override
    public String toString() {
      return host + ":" + port;
    }
  }

  /** Null for a direct connection. */
  @Nullable Choice of(URI address) throws DownloadFailure {
    if (!setting.isBlank()) {
      return setting.strip().equalsIgnoreCase("none") ? null : parse(SETTING, setting);
    }
    String scheme = address.getScheme().toLowerCase(Locale.ROOT);
    Proxy ofJvm = ProxySelector.getDefault().select(address).get(0);
    if (ofJvm.type() == Proxy.Type.SOCKS) {
      throw unusable("The JVM's socksProxyHost");
    } else if (ofJvm.address() instanceof InetSocketAddress at) {
      return new Choice(at.getHostString(), at.getPort(), null);
    } else if (!System.getProperty(scheme + ".proxyHost", "").isBlank()) {
      return null; // http.nonProxyHosts exempts it
    }
    String name = variable(scheme + "_proxy").isBlank() ? "all_proxy" : scheme + "_proxy";
    return variable(name).isBlank() || isExempt(address)
        ? null
        : parse(name.toUpperCase(Locale.ROOT), variable(name));
  }

  private String variable(String name) {
    String lower = environment.getOrDefault(name, "");
    return lower.isBlank() ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "") : lower;
  }

  /** An entry of NO_PROXY is *, or a host with its subdomains, and perhaps a port. */
  private boolean isExempt(URI address) {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT);
    int usual = address.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    String withPort = host + ":" + (address.getPort() < 0 ? usual : address.getPort());
    return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .filter(entry -> !entry.isEmpty())
        .anyMatch(
            entry -> {
              String domain = "." + entry.replaceFirst("^\\*?\\.", "");
              return entry.equals("*") || host.endsWith(domain) || withPort.endsWith(domain);
            });
  }

  private static Choice parse(String origin, String text) throws DownloadFailure {
    try {
      URI proxy = new URI((text.contains("://") ? "" : "http://") + text.strip());
      if (!"http".equalsIgnoreCase(proxy.getScheme())
          || proxy.getHost() == null
          || proxy.getPort() > Downloader.LAST_PORT) {
        throw unusable(origin);
      }
      return new Choice(
          proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort(), proxy.getUserInfo());
    } catch (URISyntaxException e) {
      throw unusable(origin);
    }
  }

  private static DownloadFailure unusable(String origin) {
    return new DownloadFailure(
        origin
            + " does not name an HTTP proxy. Set "
            + SETTING
            + " to http://host:port or http://user:password@host:port, or to none.");
  }
}
