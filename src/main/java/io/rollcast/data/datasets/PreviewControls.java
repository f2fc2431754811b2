package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.imports.ChunkSorter;
import io.rollcast.data.datasets.imports.ImportRows;
import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.data.datasets.imports.RejectedRows;
import io.rollcast.data.datasets.quality.BookMovements;
import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.store.SegmentStore;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.control.tape.TapeTally;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.loan.VanishedLoans;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.jobs.uploads.Received;
import io.rollcast.platform.jobs.uploads.Upload;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Runs the controls on data as an import would, on files that are held in memory and not stored.
 */
@Component
class PreviewControls {

  /**
   * A preview is a call, which someone waits for. Past these its controls are left to the import.
   */
  private static final long MOST_FILE_BYTES = 64 * Memory.MB;

  private static final long MOST_STORED_MONTHS = 10_000_000;
  private static final long MOST_HELD_BYTES =
      Math.min(256 * Memory.MB, Runtime.getRuntime().maxMemory() / 6);

  private static final long SORT_BYTES = 8 * Memory.MB;
  private static final long LOAN_BYTES = 160;

  private final Datasets catalogue;
  private final EarlierImports earlierImports;
  private final SegmentStore segments;
  private final Scratch scratch;

  PreviewControls(
      Datasets catalogue, EarlierImports earlierImports, SegmentStore segments, Scratch scratch) {
    this.catalogue = catalogue;
    this.earlierImports = earlierImports;
    this.segments = segments;
    this.scratch = scratch;
  }

  /** Whatever keeps the controls from running, the preview still answers, and they say why. */
  Controls judge(
      String name,
      Received received,
      Mapping mapping,
      boolean readable,
      boolean replace,
      @Nullable Double ledgerBalance)
      throws IOException {
    Revision stored = catalogue.exists(name) ? catalogue.revision(name, null) : null;
    Controls controls = (stored == null ? Policy.USUAL : catalogue.policy(name)).controls();
    long sent = received.uploads().stream().mapToLong(Upload::bytes).sum();
    if (!readable) {
      return skipped(controls, "The files cannot be read until their questions are answered.");
    } else if (stored != null && stored.stepMonths() != mapping.stepMonths()) {
      return skipped(controls, "The mapping's step is not the dataset's.");
    } else if (sent > MOST_FILE_BYTES) {
      return skipped(controls, tooLarge(MOST_FILE_BYTES / Memory.MB + " MB of files"));
    } else if (stored != null && stored.summary().loanMonths() > MOST_STORED_MONTHS) {
      return skipped(controls, tooLarge(Words.count(MOST_STORED_MONTHS, "stored loan-month")));
    }
    Held held = new Held(mapping.stepMonths());
    BitSet months;
    try {
      months = read(name, received, mapping, sent, held);
    } catch (Refusal refusal) {
      return skipped(controls, Objects.requireNonNullElse(refusal.getMessage(), refusal.code()));
    }
    TapeTally tally = TapeTally.ofImport(months);
    if (tally == null) {
      return skipped(controls, "No month's records were sent.");
    }
    BookMovements movements = new BookMovements();
    BiFunction<String, List<HistorySegment>, LoanHistory> histories =
        rules(stored, mapping, months).histories(mapping.stepMonths());
    join(
        stored,
        replace ? months : new BitSet(),
        held.loans,
        (loanId, parts) -> {
          DerivedHistory loan = new DerivedHistory(histories.apply(loanId, parts));
          tally.add(loan);
          movements.add(loan);
        });
    Ledger.control(
        controls, movements.reconcile(months.nextSetBit(0), months.length() - 1, ledgerBalance));
    tally.judge(controls);
    return controls;
  }

  private static String tooLarge(String limit) {
    return "A preview judges up to " + limit + ". The import will run this control.";
  }

  private static Controls skipped(Controls controls, String why) {
    controls.skip(Check.LEDGER, why);
    TapeTally.skip(controls, why);
    return controls;
  }

  /** Passes over bad rows, and gives the months of the rest. */
  private BitSet read(String name, Received received, Mapping mapping, long sent, Held held)
      throws IOException {
    Memory.allow(Math.min(2 * SORT_BYTES, FileLimits.DEFAULT.expansionRatio() * sent));
    try (Scratch.Directory directory = scratch.open()) {
      ImportRows rows =
          new ImportRows(
              new ChunkSorter(directory.path(), SORT_BYTES, () -> {}),
              new RejectedRows.Collector(new ChunkSorter(directory.path(), SORT_BYTES, () -> {})),
              Workers.CALLING_THREAD);
      LoanFiles.read(
          received.files(),
          mapping,
          earlierImports.precedent(name),
          FileLimits.DEFAULT,
          rows,
          ReadProgress.NONE);
      rows.forEachLoan(Progress.NONE, () -> held, batch -> {});
      return rows.months();
    }
  }

  /** The stored rules, with the files' months as tapes, and a sale where the mapping says so. */
  private static TapeRules rules(@Nullable Revision stored, Mapping mapping, BitSet months) {
    TapeRules before = stored == null ? TapeRules.NONE : stored.summary().tapeRules();
    Map<Integer, VanishedLoans> tapes = new HashMap<>(before.tapes());
    Map<Integer, TapeRules.Vanishing> vanishings = new HashMap<>(before.vanishings());
    String lastStored = stored == null ? null : stored.summary().lastMonth();
    int previous = lastStored == null ? Months.NONE : Months.parse("lastMonth", lastStored);
    for (int month : months.stream().toArray()) {
      tapes.putIfAbsent(month, VanishedLoans.INFER);
      if (mapping.vanishing() == VanishedLoans.SOLD && previous < month) {
        vanishings.put(previous, new TapeRules.Vanishing(month, VanishedLoans.SOLD));
      }
      previous = Math.max(previous, month);
    }
    return new TapeRules(
        tapes,
        vanishings,
        before.defaultFromMonths(),
        before.yearStart(),
        before.keepsChargeOffs(),
        before.quarters(),
        null);
  }

  /**
   * Shows each loan's segments, stored ones first, less those of the months replaced. Empties
   * {@code sent}.
   */
  private void join(
      @Nullable Revision stored,
      BitSet replaced,
      Map<String, List<HistorySegment>> sent,
      BiConsumer<String, List<HistorySegment>> action) {
    if (stored != null) {
      segments.readStored(
          stored,
          Progress.NONE,
          loan -> {
            String loanId = loan.history().loanId();
            List<HistorySegment> added = Objects.requireNonNullElse(sent.remove(loanId), List.of());
            Stream<HistorySegment> kept =
                loan.segments().stream()
                    .flatMap(each -> without(each, replaced, stored.stepMonths()));
            List<HistorySegment> parts = Stream.concat(kept, added.stream()).toList();
            if (!parts.isEmpty()) {
              action.accept(loanId, parts);
            }
          });
    }
    sent.forEach(action);
    sent.clear();
  }

  private static Stream<HistorySegment> without(HistorySegment segment, BitSet months, int step) {
    int[] kept =
        IntStream.range(0, segment.length())
            .filter(i -> !months.get(segment.firstMonth() + i * step))
            .toArray();
    return kept.length == segment.length()
        ? Stream.of(segment)
        : IntStream.of(kept).mapToObj(i -> segment.slice(i, i + 1, step));
  }

  /** The files' loans, whose memory is claimed as they come. */
  private static final class Held implements Consumer<List<LoanRecord>> {
    private final Map<String, List<HistorySegment>> loans = new HashMap<>();
    private final int step;
    private long bytes;
    private long claimed;

    Held(int step) {
      this.step = step;
    }

    @Override
    public void accept(List<LoanRecord> records) {
      List<HistorySegment> cut = HistorySegment.cut(records, step);
      bytes += LOAN_BYTES + cut.stream().mapToLong(HistorySegment::weight).sum();
      if (bytes > claimed && bytes <= MOST_HELD_BYTES) {
        claimed += Memory.allow(bytes - claimed + Memory.MB);
      }
      if (bytes > claimed) {
        throw new Refusal("too-large", tooLarge(claimed / Memory.MB + " MB of loans in memory"));
      }
      loans.put(records.get(0).loanId(), cut);
    }
  }
}
