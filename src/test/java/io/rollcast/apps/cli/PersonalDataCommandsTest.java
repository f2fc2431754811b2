package io.rollcast.apps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersonalDataCommandsTest {
  @TempDir Path directory;
  private final String dataset = Api.fresh("private");

  private Path tape(int month) throws IOException {
    return Files.writeString(
        directory.resolve(month + ".csv"),
        "loanId,month,dpd,SSN,\"Name, Last\",Branch\nA,2024-0%s,0,900-11-0001,Testcase,Main\n"
            .formatted(month));
  }

  private Collection<String> stored() {
    return TestService.api().get("/datasets/" + dataset).ok().path("attributes").propertyNames();
  }

  @Test
  void aDatasetDropsPersonalDataUntilToldToKeepIt() throws IOException {
    assertThat(Ran.remote("import", tape(1), "--dataset", dataset, "--personal-data", "drop").ok())
        .contains("Left out as personal data: SSN, Name, Last.");
    assertThat(Ran.remote("import", tape(1), "--dataset", dataset).ok())
        .contains("imported before");
    Ran.remote("import", tape(2), "--dataset", dataset).ok();
    assertThat(stored()).containsOnly("Branch");

    Ran.remote("import", tape(3), "--dataset", dataset, "--personal-data", "keep").ok();
    assertThat(Ran.remote("erase", "--dataset", dataset).ok())
        .contains("SSN: stored (personal: tax-id)");
    assertThat(Ran.remote("erase", "Name, Last", "--dataset", dataset).ok())
        .contains("Name, Last: erased by local", "Backups");
    assertThat(stored()).containsOnly("Branch", "SSN");
    assertThat(Ran.remote("erase", "dpd", "--dataset", dataset).failed(1)).contains("daysPastDue");
    Ran.remote("import", tape(4), "--dataset", dataset, "--personal-data", "hide").failed(2);
  }

  @Test
  void aCommandThatSaysNothingKeepsItsColumnsAndIsToldHowToDropThem() throws IOException {
    assertThat(Ran.remote("import", tape(1), "--dataset", dataset).ok())
        .containsIgnoringCase("personal data")
        .contains("personalData to drop");

    assertThat(stored()).containsOnly("Branch", "SSN", "Name, Last");
  }
}
