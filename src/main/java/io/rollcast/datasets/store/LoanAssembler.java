package io.rollcast.datasets.store;

import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.TapeRules;
import java.util.ArrayList;
import java.util.List;

/** Joins rows of segments, which come in order of loan id, into loans. */
public final class LoanAssembler {

  /** Takes a loan, with its segments from earlier imports and those that the revision added. */
  public interface LoanReader {
    void accept(LoanHistory loan, List<HistorySegment> earlier, List<HistorySegment> added);
  }

  private final int revision;
  private final int stepMonths;
  private final TapeRules rules;
  private final LoanReader action;
  private final LoanRecord scratch = new LoanRecord();
  private final List<HistorySegment> segments = new ArrayList<>();
  private String loanId = "";
  private int earlier;

  LoanAssembler(int revision, int stepMonths, TapeRules rules, LoanReader action) {
    this.rules = rules;
    this.revision = revision;
    this.stepMonths = stepMonths;
    this.action = action;
  }

  void add(SegmentRow row) {
    if (!row.loanId().equals(loanId)) {
      endLoan();
      loanId = row.loanId();
    }
    segments.add(SegmentCodec.read(row.record(), scratch));
    earlier += row.revision() < revision ? 1 : 0;
  }

  void endLoan() {
    if (!segments.isEmpty()) {
      action.accept(
          rules.history(loanId, stepMonths, segments),
          segments.subList(0, earlier),
          segments.subList(earlier, segments.size()));
      segments.clear();
      earlier = 0;
    }
  }
}
