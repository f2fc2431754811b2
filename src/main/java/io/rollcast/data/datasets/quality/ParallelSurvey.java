package io.rollcast.data.datasets.quality;

import io.rollcast.data.macro.Economies;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.control.tape.TapeTally;
import io.rollcast.engine.loan.LoanColumns;
import io.rollcast.engine.loan.LoanHistory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Surveys batches of loans on the workers, and merges them in order. */
public final class ParallelSurvey {
  /** A loan counts as a few records more than it has, and as many more if its text is long. */
  private static final int BATCH_RECORDS = 1 << 14;

  private static final int LOAN_RECORDS = 16;
  private static final int RECORD_BYTES = 128;
  private static final int MOST_BATCHES = 4;

  private final Economies.Edition economy;
  private final Survey whole;
  private final Workers.Pipeline<Survey> pipeline;
  private List<LoanHistory> waiting = new ArrayList<>();
  private long records;

  public ParallelSurvey(Economies.Edition economy, @Nullable TapeTally tape, Workers workers) {
    this.economy = economy;
    whole = new Survey(economy, tape);
    pipeline = workers.atMost(MOST_BATCHES).pipeline(whole::merge);
  }

  /** Takes the loans in order of id. */
  public void add(LoanHistory loan) {
    waiting.add(loan);
    records += Math.max(loan.size() + LOAN_RECORDS, LoanColumns.weight(loan) / RECORD_BYTES);
    if (records >= BATCH_RECORDS) {
      submit();
    }
  }

  public Survey finish() {
    submit();
    pipeline.finish();
    return whole;
  }

  private void submit() {
    List<LoanHistory> batch = waiting;
    pipeline.submit(
        () -> {
          Survey part = new Survey(economy, whole.emptyTally());
          batch.forEach(part::add);
          return part;
        });
    waiting = new ArrayList<>();
    records = 0;
  }
}
