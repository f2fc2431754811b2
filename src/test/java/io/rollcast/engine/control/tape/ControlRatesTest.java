package io.rollcast.engine.control.tape;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.SharedData;
import io.rollcast.apps.demo.SimulatedTapes;
import io.rollcast.data.datasets.formats.Loaded;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.reserve.EconomicForecast;
import io.rollcast.engine.reserve.ReserveCalculator;
import io.rollcast.engine.reserve.ReserveSpec;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.training.CredibilitySpec;
import io.rollcast.platform.files.InputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures, and prints, the two rates that docs/evidence.md gives. */
class ControlRatesTest {

  private static final int FIRST_CLOSE = Months.of(2007, 3);
  private static final int LAST_CLOSE = Months.of(2011, 12);
  private static final List<Integer> CLOSES = every(3, FIRST_CLOSE, LAST_CLOSE);
  private static final double HARMFUL = 0.1;

  /** The tapes that a lender has at a close. */
  private enum Past {
    MONTHLY(1, 15),
    ONE_QUARTER(1, 3),
    QUARTER_ENDS(3, 15),
    NONE(1, 0);

    private final int step;
    private final int months;

    Past(int step, int months) {
      this.step = step;
      this.months = months;
    }

    List<Integer> tapes(int close) {
      return every(step, close - months, close);
    }
  }

  /** Closes, and what failed in them. */
  private static final class Alarms {
    private int closes;
    private final List<String> failed = new ArrayList<>();

    void add(List<Control> controls) {
      closes++;
      controls.stream()
          .filter(Control::failed)
          .findFirst()
          .ifPresent(first -> failed.add(first.detail()));
    }

    double print(String name) {
      System.out.println("RATE " + name + ": " + failed.size() + " of " + closes + " closes fail");
      failed.stream().limit(6).forEach(detail -> System.out.println("RATE   " + detail));
      return (double) failed.size() / closes;
    }
  }

  /**
   * Harmful spoils, and how many the controls or the reader stop, without the ledger and with it.
   */
  private static final class Catches {
    private int harmful;
    private int caught;
    private int withLedger;

    double print(String name) {
      System.out.println(
          "RATE "
              + name
              + ": "
              + caught
              + " of "
              + harmful
              + " caught, "
              + withLedger
              + " with the ledger");
      return (double) withLedger / harmful;
    }
  }

  @TempDir Path directory;

  @Test
  void aSmallSoundBookSeldomFailsThroughABust() {
    Alarms alarms = new Alarms();
    for (Past past : Past.values()) {
      closeSimulated(100, past.ordinal(), past, alarms);
    }
    assertThat(alarms.print("100 loans")).isLessThan(0.05);
  }

  @Test
  void mostSpoilsOfASmallBookFailAControl() throws IOException {
    List<Export> tapes = simulated(300, 1, Months.of(2009, 12), 4);
    List<LoanRecord> earlier = read(tapes.subList(0, 3));
    assertThat(failed(earlier, tapes.get(3).read(directory))).isEmpty();
    int caught = 0;
    for (Spoil spoil : Spoil.FIRST) {
      Export tape = tapes.get(3).copy();
      spoil.apply().accept(tape);
      caught += failed(earlier, tape.read(directory)).isEmpty() ? 0 : 1;
    }
    assertThat(caught).as("harmful or not").isGreaterThan(2 * Spoil.FIRST.size() / 3);
  }

  @Test
  @Tag("slow")
  void soundBooksOfEverySizeSeldomFail() {
    for (Past past : Past.values()) {
      for (int loans : List.of(100, 1000, 10_000)) {
        Alarms alarms = new Alarms();
        for (int seed = 0; seed < Math.min(10, 1 + 3000 / loans); seed++) {
          closeSimulated(loans, 100 + seed, past, alarms);
        }
        assertThat(alarms.print(loans + " loans, past " + past)).isLessThanOrEqualTo(0.05);
      }
    }
  }

  @Test
  @Tag("slow")
  void aLargeSoundBookSeldomFails() {
    Alarms alarms = new Alarms();
    closeSimulated(100_000, 100, Past.MONTHLY, alarms);
    assertThat(alarms.print("100000 loans")).isLessThanOrEqualTo(0.05);
  }

  @Test
  void realAgencyFilesSeldomFail() {
    Alarms all = new Alarms();
    for (List<String> names :
        List.of(
            List.of(
                "fannie-2007q3/Acquisition_2007Q3.txt", "fannie-2007q3/Performance_2007Q3.txt_0"),
            List.of("fannie-single-file/sample.csv"))) {
      Loaded files =
          Loaded.from(
              names.stream()
                  .map(SharedData::file)
                  .map(file -> new InputFile(file.getFileName().toString(), file))
                  .toArray(InputFile[]::new));
      List<LoanHistory> loans = Books.histories(files.records, TapeRules.NONE.histories(1));
      files.records.stream()
          .map(LoanRecord::month)
          .filter(month -> month != Months.NONE && Months.monthOfYear(month) % 3 == 0)
          .distinct()
          .sorted()
          .forEach(month -> all.add(Books.close(loans, month)));
    }
    assertThat(all.print("Fannie Mae")).isLessThan(0.05);
  }

  @Test
  @Tag("slow")
  void theSimulatedBankSeldomFails() throws IOException {
    List<LoanRecord> rows = read(bank());
    List<Integer> months = rows.stream().map(LoanRecord::month).distinct().sorted().toList();
    Alarms alarms = new Alarms();
    for (Past past : Past.values()) {
      for (int close : months) {
        List<Integer> tapes = past.tapes(close);
        alarms.add(
            Books.close(
                Books.ofTapes(rows.stream().filter(row -> tapes.contains(row.month())).toList()),
                close));
      }
    }
    assertThat(alarms.print("the bank")).isLessThan(0.05);
  }

  /**
   * Nine in ten is the aim. This fails well short of it, since a new model moves what is harmful.
   */
  @Test
  @Tag("slow")
  void mostHarmfulSpoilsAreCaught() throws IOException {
    List<Export> bank = bank();
    Map<String, List<Export>> books = new TreeMap<>();
    books.put("bank", bank.subList(bank.size() - 4, bank.size()));
    books.put("calm", simulated(1500, 2, Months.of(2006, 12), 4));
    books.put("bust", simulated(1500, 3, Months.of(2009, 12), 13));
    Catches first = new Catches();
    Catches later = new Catches();
    for (Map.Entry<String, List<Export>> book : books.entrySet()) {
      spoil(book.getKey(), book.getValue(), Spoil.LATER, later);
      spoil(book.getKey(), book.getValue(), Spoil.FIRST, first);
    }
    assertThat(List.of(first.print("the first set"), later.print("the later set")))
        .allMatch(rate -> rate >= 0.75);
  }

  private void spoil(String name, List<Export> tapes, List<Spoil> spoils, Catches catches)
      throws IOException {
    List<LoanRecord> earlier = read(tapes.subList(0, tapes.size() - 1));
    List<LoanRecord> sound = tapes.get(tapes.size() - 1).read(directory);
    assertThat(failed(earlier, sound)).isEmpty();
    double allowance = allowance(earlier, sound);
    for (Spoil spoil : spoils) {
      Export tape = tapes.get(tapes.size() - 1).copy();
      spoil.apply().accept(tape);
      List<LoanRecord> rows;
      double change;
      try {
        rows = tape.read(directory);
        change = allowance(earlier, rows) / allowance - 1;
      } catch (Refusal refused) {
        System.out.println("RATE " + name + ", refused and not counted: " + spoil.name());
        continue;
      }
      List<String> failed = failed(earlier, rows);
      boolean ties = Math.abs(owed(rows) - owed(sound)) <= 1;
      if (Math.abs(change) >= HARMFUL) {
        catches.harmful++;
        catches.caught += failed.isEmpty() ? 0 : 1;
        catches.withLedger += failed.isEmpty() && ties ? 0 : 1;
      }
      System.out.printf(
          "RATE %s %+.0f%% %s: %s%s%n",
          name, 100 * change, spoil.name(), failed, ties ? "" : " ledger");
    }
  }

  private static double owed(List<LoanRecord> rows) {
    return rows.stream().mapToDouble(row -> row.number(Field.BALANCE)).sum();
  }

  private static List<LoanHistory> joined(List<LoanRecord> earlier, List<LoanRecord> last) {
    return Books.ofTapes(Stream.concat(earlier.stream(), last.stream()).toList());
  }

  private static List<String> failed(List<LoanRecord> earlier, List<LoanRecord> last) {
    return Books.failed(Books.close(joined(earlier, last), last.get(0).month()));
  }

  /** By the reference model, in the long-run economy. */
  private static double allowance(List<LoanRecord> earlier, List<LoanRecord> last) {
    LoanData loans = LoanData.of(joined(earlier, last), Economy.EMPTY);
    return new ReserveCalculator(
            ReserveSpec.of(
                new ExpectedLoss(CredibilitySpec.reference().model(), SeveritySpec.estimated()),
                EconomicForecast.unchanged()))
        .calculate(new LoanBook(last.get(0).month(), loans, List.of()))
        .allowance();
  }

  private List<LoanRecord> read(List<Export> tapes) throws IOException {
    List<LoanRecord> rows = new ArrayList<>();
    for (Export tape : tapes) {
      rows.addAll(tape.read(directory));
    }
    return rows;
  }

  private static List<Export> bank() throws IOException {
    List<Export> tapes = new ArrayList<>();
    try (ZipFile archive = new ZipFile(SharedData.file("bank/tapes.zip").toFile())) {
      for (ZipEntry entry :
          Collections.list(archive.entries()).stream()
              .sorted(Comparator.comparing(ZipEntry::getName))
              .toList()) {
        tapes.add(
            Export.parse(
                new String(archive.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)));
      }
    }
    return tapes;
  }

  private static List<Export> simulated(int loans, long seed, int last, int months) {
    SimulatedTapes book = new SimulatedTapes(seed);
    return IntStream.range(0, loans * SimulatedTapes.DRAWN_FOR_EACH)
        .mapToObj(each -> book.next(last - months + 1, last))
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(LoanRecord::month, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Export::of)
        .toList();
  }

  /** Streams the loans through every close's tally, so that a large book takes no memory. */
  private static void closeSimulated(int loans, long seed, Past past, Alarms alarms) {
    SimulatedTapes book = new SimulatedTapes(seed);
    List<TapeTally> tallies = CLOSES.stream().map(Books::quarter).toList();
    // Where the past is as long as a tally looks, one history serves for every close.
    boolean shared = past.months > TapeTally.PAST_MONTHS;
    List<List<Integer>> tapes =
        shared
            ? List.of(every(past.step, FIRST_CLOSE - past.months, LAST_CLOSE))
            : CLOSES.stream().map(past::tapes).toList();
    List<BiFunction<String, List<HistorySegment>, LoanHistory>> rules =
        tapes.stream().map(Books::onTapes).toList();
    long held = 0;
    while (held < loans) {
      List<LoanRecord> rows = book.next(FIRST_CLOSE - past.months, LAST_CLOSE);
      held += rows.stream().anyMatch(row -> row.month() == Months.of(2009, 12)) ? 1 : 0;
      for (int i = 0; i < tapes.size(); i++) {
        List<Integer> months = tapes.get(i);
        List<LoanRecord> shown =
            rows.stream()
                .filter(row -> Collections.binarySearch(months, row.month()) >= 0)
                .toList();
        if (!shown.isEmpty()) {
          DerivedHistory loan =
              new DerivedHistory(
                  rules.get(i).apply(shown.get(0).loanId(), HistorySegment.cut(shown, 1)));
          (shared ? tallies : tallies.subList(i, i + 1)).forEach(tally -> tally.add(loan));
        }
      }
    }
    tallies.forEach(tally -> alarms.add(Books.judged(tally)));
  }

  private static List<Integer> every(int step, int first, int last) {
    return IntStream.iterate(first, month -> month <= last, month -> month + step).boxed().toList();
  }
}
