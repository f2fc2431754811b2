package io.rollcast.apps.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeExportTest {
  @TempDir Path folder;

  @Test
  void theCommandWritesTheSameFirstLiensWithAndWithoutTheRest() throws IOException {
    assertThat(
            SimulateCommand.run(List.of(folder.toString(), "--layout=whole", "--loan-months=2000")))
        .isZero();

    List<String> whole = Files.readAllLines(folder.resolve("simulated-whole.csv"));
    List<String> alone = Files.readAllLines(folder.resolve("simulated-first-liens.csv"));
    assertThat(alone).hasSizeGreaterThan(2000);
    assertThat(whole.stream().filter(line -> line.matches("(Loan Number|SIM[0-9]+-).*")).toList())
        .isEqualTo(alone);
    assertThat(whole).anyMatch(line -> line.matches(".*Used Auto.*Charged Off.*"));
  }

  @Test
  void everyProductOwesOnTheLastTapeWhatTheExportSays() throws IOException {
    WholeExport export = new WholeExport(500, 3);
    for (Product product : Product.values()) {
      double balance = 0;
      double sold = 0;
      for (String line : Files.readAllLines(export.write(folder.resolve("t"), Set.of(product)))) {
        String[] cells = line.split(",", -1);
        if (cells[1].equals("12/31/2009")) {
          balance += Double.parseDouble(cells[9]);
          sold += Double.parseDouble(cells[9]) * Double.parseDouble(cells[7]) / 100;
        }
      }
      assertThat(export.balance(product)).isPositive().isCloseTo(balance, within(0.005));
      assertThat(export.sold(product)).isCloseTo(sold, within(0.005));
    }
  }
}
