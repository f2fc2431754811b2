package io.rollcast.apps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.ServiceProcess;
import io.rollcast.TestService;
import io.rollcast.platform.Settings;
import io.rollcast.platform.jobs.LeftJobs;
import io.rollcast.platform.web.RequestLog;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

@Tag("slow")
class LeftJobsTest {
  private static String counts(String month) {
    return "month,from,to,count\n" + month + ",CURRENT,CURRENT,90\n";
  }

  @Test
  void aCommandDropsAKilledCommandsJobAndFinishesAServices(@TempDir Path directory)
      throws Exception {
    Path data;
    // This instance takes jobs in and runs none, so they are left as a kill leaves them.
    try (ConfigurableApplicationContext stopped =
        TestService.another(List.of(), "--rollcast.instance.mode=api")) {
      data = stopped.getBean(Settings.class).directory();
      Api api = TestService.api(stopped);
      String path = "/count-tables/rolls/imports";
      api.upload(path, counts("2024-01"));
      api.send(
          "POST",
          path,
          BodyPublishers.ofString(counts("2024-03")),
          RequestLog.HEADER,
          LeftJobs.COMMAND + "1");
    }
    Path file = Files.writeString(directory.resolve("counts.csv"), counts("2024-02"));
    Path output = directory.resolve("output");
    List<String> command = new ArrayList<>(List.of(ServiceProcess.JAVA));
    command.addAll(ServiceProcess.launch());
    command.addAll(
        List.of("import", file.toString(), "--counts", "rolls", "--data-dir", data.toString()));

    int status =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start()
            .waitFor();

    assertThat(Files.readString(output))
        .containsSubsequence(
            "left by the service", "SUCCEEDED", "was killed. It is cancelled", "at revision 2")
        .containsPattern("First month +2024-01\\s+Last month +2024-02");
    assertThat(status).isZero();
  }
}
