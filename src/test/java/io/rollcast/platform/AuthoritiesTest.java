package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.mock.env.MockEnvironment;

/** .ci/platforms goes on to call a provider and a database that have such certificates. */
class AuthoritiesTest {
  @TempDir Path directory;

  @Test
  void aFirmsAuthorityIsTrustedBesideJavasOwn() throws Exception {
    Path pem = directory.resolve("ca.crt");
    keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=Private");
    keytool("-exportcert", "-rfc", "-file", pem.toString());

    assertThat(Authorities.trusting(pem).getAcceptedIssuers())
        .hasSizeGreaterThan(10)
        .extracting((X509Certificate each) -> each.getSubjectX500Principal().getName())
        .contains("CN=Private");
  }

  @Test
  void aFileWithNoCertificateStopsTheStart() throws IOException {
    for (Path file :
        List.of(
            directory.resolve("absent"),
            Files.createFile(directory.resolve("empty")),
            Path.of("pom.xml"))) {
      try (GenericApplicationContext context = new GenericApplicationContext()) {
        context.setEnvironment(
            new MockEnvironment().withProperty("rollcast.ca-certificates", file.toString()));

        assertThatThrownBy(() -> new Authorities().initialize(context))
            .isInstanceOf(StartupFailure.class)
            .hasMessageContaining(file.toString());
      }
    }
  }

  private void keytool(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
    command.addAll(List.of(arguments));
    command.addAll(
        List.of("-keystore", directory.resolve("store").toString(), "-storepass", "for-a-test"));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
  }
}
