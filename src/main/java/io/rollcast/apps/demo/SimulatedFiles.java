package io.rollcast.apps.demo;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A simulated book in one of Fannie Mae's layouts or as a core system exports it, and its economy.
 *
 * @param loanFiles the acquisition and performance files, the single file, or an export for each
 *     dialect
 */
public record SimulatedFiles(List<Path> loanFiles, Path economyFile, long loans, long loanMonths) {
  /** Fannie Mae's layouts, before and since October 2020. */
  public enum Layout {
    TWO_FILE,
    SINGLE_FILE
  }

  /**
   * Writes whole loans until there are at least {@code loanMonths} rows. A seed gives the same
   * bytes.
   */
  public static SimulatedFiles write(Path directory, Layout layout, long loanMonths, long seed)
      throws IOException {
    SimulatedEconomy economy = new SimulatedEconomy(seed);
    Path economyFile = writeEconomy(directory, economy);

    boolean single = layout == Layout.SINGLE_FILE;
    Path acquisitions = directory.resolve("Acquisition_simulated.txt");
    Path history = directory.resolve(single ? "simulated-loans.csv" : "Performance_simulated.txt");
    LoanSimulator simulator = new LoanSimulator(economy, ~seed);
    long loans = 0;
    long rows = 0;
    try (Writer originations =
            single ? Writer.nullWriter() : Files.newBufferedWriter(acquisitions);
        Writer months = Files.newBufferedWriter(history)) {
      for (; rows < loanMonths; loans++) {
        SimulatedLoan loan = simulator.next();
        rows += loan.months().size();
        if (single) {
          FannieRows.singleFile(loan, months);
        } else {
          FannieRows.acquisition(loan, originations);
          FannieRows.performance(loan, months);
        }
      }
    }
    return new SimulatedFiles(
        single ? List.of(history) : List.of(acquisitions, history), economyFile, loans, rows);
  }

  /** Writes two years of one book in each dialect. The book is held in memory. */
  public static SimulatedFiles writeCore(
      Path directory, List<CoreDialect> dialects, long loanMonths, long seed) throws IOException {
    SimulatedEconomy economy = new SimulatedEconomy(seed);
    Path economyFile = writeEconomy(directory, economy);
    CoreBook book = CoreBook.draw(new LoanSimulator(economy, ~seed), loanMonths);
    List<Path> exports = new ArrayList<>();
    for (CoreDialect dialect : dialects) {
      exports.add(new CoreExport(book, dialect).write(directory));
    }
    return new SimulatedFiles(exports, economyFile, book.loans().size(), book.loanMonths());
  }

  /** Writes a {@link WholeExport}, and then its first liens alone. The book is held in memory. */
  public static SimulatedFiles writeWhole(Path directory, long loanMonths, long seed)
      throws IOException {
    Path economyFile = writeEconomy(directory, new SimulatedEconomy(seed));
    WholeExport export = new WholeExport(loanMonths, seed);
    return new SimulatedFiles(
        List.of(
            export.write(directory.resolve("simulated-whole.csv"), Set.of(Product.values())),
            export.write(
                directory.resolve("simulated-first-liens.csv"), Set.of(Product.FIRST_LIEN))),
        economyFile,
        export.loans(),
        export.loanMonths());
  }

  private static Path writeEconomy(Path directory, SimulatedEconomy economy) throws IOException {
    Path file = Files.createDirectories(directory).resolve("simulated-economy.csv");
    economy.write(file);
    return file;
  }
}
