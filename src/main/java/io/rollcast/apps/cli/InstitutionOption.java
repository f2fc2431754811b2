package io.rollcast.apps.cli;

import io.rollcast.engine.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which regulator's form a dataset's packs have. It is kept in the dataset's policy. */
final class InstitutionOption {
  @Option(
      names = "--institution",
      paramLabel = "KIND",
      order = 35,
      description =
          "bank or credit-union: the dataset's packs then have that regulator's form alone.")
  @Nullable String institution;

  void check() {
    Require.oneOf("--institution", institution, "bank", "credit-union");
  }

  void save(Service service, AssumptionsFile given) {
    if (institution != null) {
      String path = "/datasets/" + given.text("dataset") + "/policy";
      service.send("PUT", path, service.get(path).put("institution", institution));
    }
  }
}
