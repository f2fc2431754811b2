package io.rollcast.engine.book;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.model.TransitionModel;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The loans to be scored, projected or reserved for: some histories as they stand in one month, or
 * loans given one by one. It knows no model.
 *
 * @param month see {@link Months}; NONE for entries that may each have their own
 * @param entries never on a cluster
 * @param measured the classes that are scored or projected; a reserve has its own scope
 */
public record LoanBook(
    int month, LoanData histories, List<BookEntry> entries, SimilarLoans measured) {
  public LoanBook(int month, LoanData histories, List<BookEntry> entries) {
    this(month, histories, entries, SimilarLoans.HOMES);
  }

  /** The loans that are on the book at a month's end. */
  public static LoanBook at(YearMonth month, LoanData loans) {
    return new LoanBook(Months.of(month.getYear(), month.getMonthValue()), loans, List.of());
  }

  /** Loans given one by one, all in one month. */
  public static LoanBook of(List<LoanRecord> loans, Economy economy) {
    if (loans.stream().map(LoanRecord::month).distinct().count() != 1) {
      throw new Refusal("invalid-portfolio", "Give at least one loan, and all loans in one month.");
    }
    return new LoanBook(
        loans.get(0).month(),
        LoanData.of(List.of(), economy),
        loans.stream().<BookEntry>map(GivenLoan::of).toList());
  }

  /** The loans' own columns. A given loan's have no declared types, so they count as text. */
  public Map<String, Covariate.Type> attributes() {
    Map<String, Covariate.Type> attributes = new HashMap<>(histories.attributes());
    for (BookEntry entry : entries) {
      if (entry instanceof GivenLoan loan) {
        loan.attributes().keySet().forEach(name -> attributes.put(name, Covariate.Type.CATEGORY));
      }
    }
    return attributes;
  }

  public Economy economy() {
    return histories.economy();
  }

  /**
   * Refuses a model whose step is not that of the histories. One that rests on the reference needs
   * only to know where each loan stands, so any step will do.
   */
  public void requireStep(TransitionModel model) {
    if (entries.isEmpty() && !Input.anyTypical(model.inputs())) {
      histories.requireStep(model.stepMonths());
    }
  }

  /** The book's parts, wherever its loans are. */
  public Partitions<Part> parts() {
    int asOf = month;
    // Not copied, since the list may read each entry only as a worker asks for it.
    List<BookEntry> given = entries.isEmpty() ? List.of() : entries;
    SimilarLoans classes = measured;
    return histories.partitions().map((stored, site) -> new Part(asOf, stored, given, classes));
  }

  /** Some of a book's loans, in one process. */
  public record Part(
      int month, LoanPartition stored, List<BookEntry> entries, SimilarLoans measured) {
    public Part(int month, LoanPartition stored, List<BookEntry> entries) {
      this(month, stored, entries, SimilarLoans.HOMES);
    }

    /** Places each loan that is on the book, in order. Refuses at a faulty entry. */
    public void place(TransitionModel model, Progress progress, Consumer<Placement> action) {
      stored
          .loans()
          .forEach(
              progress,
              history -> {
                Placement placement = Placement.of(history, stored.economy(), model, month);
                if (!(placement instanceof Placement.OffBook)) {
                  action.accept(placement.within(measured));
                }
              });
      for (int i = 0; i < entries.size(); i++) {
        progress.report(i / (double) entries.size(), "Reading loans");
        action.accept(entries.get(i).place(model, stored.economy()).within(measured));
      }
    }
  }
}
