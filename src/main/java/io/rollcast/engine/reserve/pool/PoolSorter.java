package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.UnseenTrouble;
import io.rollcast.engine.reserve.method.Assigned;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts each loan on a book in its pool, and in a state of that pool's model. Not public API. */
public final class PoolSorter {
  /** Hears of all but the loans that are measured. */
  public interface Unmeasured {

    Unmeasured IGNORED = new Unmeasured() {};

    /** A loan that belongs in a pool, and cannot be measured there. */
    default void leftOut(Placement.Excluded loan, int pool) {}

    default void outOfScope(LoanMonth loan, OutOfScope why) {}

    /** Every stored loan, on the book or not. */
    default void history(LoanHistory loan, Economy economy) {}

    default void aboutWhatWasGiven(Warning warning) {}
  }

  private final PreparedPools run;
  private final Scope scope;
  private final List<LoanMeasure> measures;
  private final TransitionModel statusOnly;

  /** By pool: its model where that is not the one that loans are first placed under. */
  private final Map<Integer, TransitionModel> otherModels = new HashMap<>();

  private final Function<String, @Nullable Integer> heldIn;
  private final Consumer<Assigned> measured;
  private final Unmeasured others;

  /**
   * Hands each loan on, at the lender's part of it.
   *
   * @param heldIn by id, a pool to keep a loan in whatever the filters say
   */
  public PoolSorter(
      PreparedPools run,
      Function<String, @Nullable Integer> heldIn,
      Consumer<Assigned> measured,
      Unmeasured others) {
    this.run = run;
    this.heldIn = heldIn;
    this.measured = measured;
    this.others = others;
    scope = run.scope();
    measures = run.measures();
    StateScheme scheme = run.placing().scheme();
    statusOnly =
        new StatusOnly(
            SchemeKind.delinquency(scheme.defaultAtMonths(), scheme.repurchasesPrepaid()),
            run.placing().stepMonths());
    for (int pool = 0; pool < run.pools().size(); pool++) {
      PreparedMethod modelled = run.pools().get(pool).modelled();
      if (modelled != null && !modelled.model().equals(run.placing())) {
        otherModels.put(pool, modelled.model());
      }
    }
  }

  /** In order. Refuses a loan that is in no pool. */
  public void sort(LoanBook.Part part, Progress progress) {
    Economy economy = part.stored().economy();
    part.stored()
        .loans()
        .forEach(
            progress,
            history -> {
              others.history(history, economy);
              sort(model -> Placement.of(history, economy, model, part.month()));
            });
    List<BookEntry> entries = part.entries();
    for (int i = 0; i < entries.size(); i++) {
      progress.report(i / (double) entries.size(), "Reading loans");
      BookEntry entry = entries.get(i);
      sort(model -> entry.place(model, economy));
    }
  }

  private void sort(Function<TransitionModel, Placement> place) {
    Placement first = place.apply(run.placing());
    if (first instanceof Placement.OffBook) {
      return;
    }
    LoanMonth at =
        first instanceof Placement.InState placed
            ? placed.loan()
            : ((Placement.Excluded) first).loan();
    OutOfScope outside = scope.outside(at);
    if (outside != null) {
      others.outOfScope(at.owned(), outside);
      return;
    }
    int pool = poolOf(at);
    boolean named = run.individual().containsKey(at.loan().history().loanId());
    boolean modelled = !named && run.pools().get(pool).modelled() != null;
    // What is beyond the run's model need not be beyond a method that has none.
    TransitionModel other =
        modelled ? otherModels.get(pool) : first instanceof Placement.Excluded ? statusOnly : null;
    TransitionModel model = Objects.requireNonNullElse(other, run.placing());
    Placement placement = other == null ? first : place.apply(other);
    if (placement instanceof Placement.InState placed) {
      placed.warnings().forEach(others::aboutWhatWasGiven);
      State state = model.scheme().state(placed.state());
      Exposure loan =
          new Exposure(
              placed.loan().owned(),
              state,
              modelled ? UnseenTrouble.measuredAs(model, state, placed.loan()) : state);
      int measure = named ? run.pools().size() : pool;
      String obstacle =
          placed instanceof Placement.PaidOff
              ? "has been paid off"
              : measures.get(measure).obstacle(loan);
      if (obstacle == null) {
        measured.accept(new Assigned(loan, pool, measure, null));
      } else {
        others.leftOut(new Placement.Excluded(obstacle, loan.position()), pool);
      }
    } else if (placement instanceof Placement.Excluded excluded) {
      others.leftOut(new Placement.Excluded(excluded.reason(), excluded.loan().owned()), pool);
    }
  }

  private int poolOf(LoanMonth at) {
    String loanId = at.loan().history().loanId();
    Integer held = heldIn.apply(loanId);
    int pool = held != null && scope.mayMeasure(held, at) ? held : scope.poolOf(at, any -> true);
    if (pool >= 0) {
      return pool;
    }
    throw new Refusal(
        "no-pool",
        "The loan "
            + Refusal.quote(loanId)
            + " is in no pool. Widen a filter, or end with a pool that has none.");
  }
}
