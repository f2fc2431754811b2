package io.rollcast.platform;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Adds a firm's own certificate authorities to those that Java trusts, for every HTTPS call that
 * the service makes. Registered in META-INF/spring.factories, so that it comes before any client.
 */
public final class Authorities
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  private static final String SETTING = "rollcast.ca-certificates";

  @Override
  public void initialize(ConfigurableApplicationContext context) {
    String file =
        Binder.get(context.getEnvironment()).bind(SETTING, String.class).orElseGet(() -> "");
    trust(file);
  }

  /** Takes a PEM file; an empty name changes nothing. */
  public static void trust(String file) {
    if (file.isEmpty()) {
      return;
    }
    try {
      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(null, new TrustManager[] {trusting(Path.of(file))}, null);
      SSLContext.setDefault(tls);
    } catch (IOException | GeneralSecurityException e) {
      throw new StartupFailure(
          SETTING + " is " + file + ", which cannot be read as certificates: " + e,
          "Name a PEM file that holds the authorities' certificates and nothing else.");
    }
  }

  static X509TrustManager trusting(Path pem) throws IOException, GeneralSecurityException {
    List<Certificate> all = new ArrayList<>();
    try (InputStream in = Files.newInputStream(pem)) {
      all.addAll(CertificateFactory.getInstance("X.509").generateCertificates(in));
    }
    if (all.isEmpty()) {
      throw new CertificateException("The file is empty");
    }
    all.addAll(List.of(manager(null).getAcceptedIssuers()));
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    for (int i = 0; i < all.size(); i++) {
      store.setCertificateEntry("authority-" + i, all.get(i));
    }
    return manager(store);
  }

  /** Of Java's own authorities, where the store is null. */
  private static X509TrustManager manager(@Nullable KeyStore store)
      throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return (X509TrustManager) factory.getTrustManagers()[0];
  }
}
