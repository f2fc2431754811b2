package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersonalDataPagesTest {
  private final Api api = TestService.api();

  @Test
  void aNewDatasetDropsAllButWhatIsChosenAndAnAdminErasesThat(@TempDir Path directory)
      throws IOException {
    String name = Api.fresh("private");
    Path tape =
        Files.writeString(
            directory.resolve("tape.csv"),
            """
            loanId,month,dpd,balance,interestRate,maturityMonth,SSN,Home Phone
            A,2024-12,0,1000,6,2044-01,900-11-0001,202-555-0101
            """);
    try (Browser browser = new Browser(directory)) {
      browser.width(1366);
      browser.open(api, "import?name=" + name);
      browser.drop(List.of(tape));
      browser.see("The first rows, as understood");
      assertThat(browser.chosen("Read SSN as")).isEqualTo("Leave out");
      assertThat(browser.text()).contains("Tax ids").doesNotContain("900-11");

      browser.choose("Read Home Phone as", "Keep as my own column");
      browser.see("202-555-0101");
      browser.press("Confirm and import");
      browser.see("Quality and imports");
      browser.settle();
      assertThat(api.get("/datasets/" + name).ok().path("attributes").propertyNames())
          .containsOnly("Home Phone");

      browser.open(api, "data/" + name + "?tab=columns");
      browser.assertSound("the columns");
      browser.press("Erase columns");
      browser.control("Home Phone").click();
      browser.press("Erase for good");
      browser.see("by local");
      assertThat(api.get("/datasets/" + name).ok().path("attributes")).isEmpty();
    }
  }
}
