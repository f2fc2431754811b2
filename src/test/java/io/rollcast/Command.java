package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.admin.backup.BackupCommand;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A run of the backup or restore command. */
public record Command(int status, String output) {
  public static Command run(String name, Path file, List<String> settings) {
    List<String> arguments =
        new ArrayList<>(List.of(name, file.toString(), "--logging.level.root=warn"));
    arguments.addAll(settings);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        BackupCommand.run(arguments, new PrintStream(output, true, StandardCharsets.UTF_8));
    return new Command(status, output.toString(StandardCharsets.UTF_8));
  }

  public void succeeded() {
    assertThat(status).as(output).isZero();
  }

  public void failed(String cause) {
    assertThat(output).contains(cause);
    assertThat(status).isEqualTo(1);
  }
}
