package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.ContractWords;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.Repayment;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the principal falls due. Such a column mixes in other things, such as Fixed and ARM. */
final class RepaymentColumn extends TapeColumn {
  private static final int REMEMBERED = 5_000;

  private record Meaning(@Nullable Repayment repayment, boolean interestOnly) {}

  private final Map<String, Meaning> known = new HashMap<>();

  RepaymentColumn(int index, String name, Mapping mapping) {
    this(index, name, Target.of(Field.REPAYMENT), mapping);
  }

  private RepaymentColumn(int index, String name, @Nullable Target target, Mapping mapping) {
    super(index, name, target, mapping);
  }

  /** Of products or types, where Installment does not rule out a bullet that the payment shows. */
  static RepaymentColumn ofLabels(int index, String name, Mapping mapping) {
    return new RepaymentColumn(index, name, null, mapping);
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    String text = cell.toString();
    Meaning meaning = known.get(text);
    if (meaning == null) {
      Repayment said = ContractWords.repayment(text);
      meaning =
          new Meaning(
              target == null && said == Repayment.LEVEL ? null : said,
              ContractWords.isInterestOnly(text));
      if (known.size() < REMEMBERED && text.length() < LONGEST_TEXT) {
        known.put(text, meaning);
      }
    }
    LoanRecord record = feed.record();
    if (meaning.repayment() != null && record.text(Field.REPAYMENT) == null) {
      record.text(Field.REPAYMENT, meaning.repayment().key());
    } else if (meaning.interestOnly() && Double.isNaN(record.number(Field.INTEREST_ONLY))) {
      feed.set(Field.INTEREST_ONLY, 1);
    }
  }
}
