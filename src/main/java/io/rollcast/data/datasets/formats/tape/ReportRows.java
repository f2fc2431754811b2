package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Finds the totals and headings that a report has among its loans, whatever they are called. A
 * total has the balance of the loans beside it, and does not look like one of them.
 */
final class ReportRows {
  private static final int MOST_MARKS = 100_000;

  /**
   * Odd rows are kept from the columns' survey until they prove to be loans, up to so much text.
   */
  private static final int MOST_HELD_CHARACTERS = 1 << 19;

  private static final int LISTED = 5;
  private static final int LONGEST_QUOTE = 40;

  private final RowSigns signs;
  private final PersonalColumns personal;
  private final int idAt;
  private final int amountAt;
  private final int width;
  private final boolean wide;
  private final NumberForm form;

  /** A wide tape has a balance for each month, and so a sum for each. */
  private final Map<String, RunningSums> sums = new LinkedHashMap<>();

  private final RunningSums onlySums = new RunningSums();
  private final List<Row> held = new ArrayList<>();
  private final List<RunningSums.Mark> cutShort = new ArrayList<>();
  private final Set<Long> leftOut = new HashSet<>();
  private int marks;
  private long heldCharacters;
  private long largest;
  private long largestLine;

  ReportRows(TapeHeader found, Mapping mapping, boolean wide, PersonalColumns personal) {
    this.personal = personal;
    int balanceAt = found.columnOf(Target.of(Field.BALANCE));
    amountAt = balanceAt >= 0 ? balanceAt : found.columnOf(Target.of(Field.ORIGINAL_BALANCE));
    idAt = found.columnOf(Target.LOAN_ID);
    width = found.header().width();
    this.wide = wide;
    signs = new RowSigns(found.columns(), amountAt);
    NumberSurvey first = new NumberSurvey(value -> true);
    found.columns().sample.forEach(row -> first.see(row.cell(amountAt), row.line()));
    form =
        Objects.requireNonNullElse(
            mapping.statedForm(), Objects.requireNonNullElse(first.shown(), NumberForm.POINT));
    sums.put("", onlySums);
  }

  /** Takes a row that its words show to be a total or a note, which ends a group of loans. */
  void seeNote(Row row) {
    if (marks < MOST_MARKS) {
      marks += sums.size();
      for (RunningSums running : sums.values()) {
        RunningSums.Mark mark = new RunningSums.Mark(-1, "", cents(row));
        mark.verdict = "a note";
        running.add(mark);
      }
    }
  }

  /** Takes any other row. Returns false if {@link #settle} is to say whether it is a loan. */
  boolean see(Row row) {
    RunningSums running =
        wide ? sums.computeIfAbsent(row.text(0), month -> new RunningSums()) : onlySums;
    long cents = cents(row);
    boolean label = idAt >= 0 && signs.isLabel(row);
    boolean odd =
        label
            || (cents > 0
                && running.reaches(cents)
                && signs.lacksMost(row)
                && !signs.hasOwnDate(row));
    if (!odd || marks >= MOST_MARKS) {
      running.addLoan(cents);
      largestLine = cents > largest ? row.line() : largestLine;
      largest = Math.max(largest, cents);
      return true;
    }
    marks++;
    RunningSums.Mark mark =
        new RunningSums.Mark(row.line(), Texts.cut(name(row), LONGEST_QUOTE), cents);
    mark.label = label;
    mark.lacksAny = signs.lacksAny(row);
    mark.lacksMost = signs.lacksMost(row);
    mark.ownDate = signs.hasOwnDate(row);
    running.add(mark);
    if (label && !wide && signs.isHeading(row)) {
      mark.verdict = "a heading";
      cutShort.addAll(row.hasSize(width) ? List.of() : List.of(mark));
    }
    heldCharacters += row.characters() + width;
    if (heldCharacters > MOST_HELD_CHARACTERS) {
      return mark.verdict == null;
    }
    held.add(row.copy());
    return false;
  }

  /**
   * Which columns are personal is not known yet, so where any may be withheld only an id will do.
   */
  private String name(Row row) {
    if (personal.withholdsAny()) {
      return row.hasSize(width) ? row.text(idAt) : "";
    }
    return row.cell(idAt).isMissing() ? TapeHeader.line(row) : row.text(idAt);
  }

  long cents(Row row) {
    Cell cell = row.cell(amountAt);
    double amount = cell.isEmpty() ? 0 : cell.number(form);
    if (Double.isNaN(amount)) {
      amount = cell.number(form == NumberForm.POINT ? NumberForm.COMMA : NumberForm.POINT);
    }
    return Field.BALANCE.admits(Math.abs(amount)) ? Math.round(amount * 100) : 0;
  }

  /** Says what is left out, and gives the rows held back that are loans after all. */
  List<Row> settle(List<Warning> warnings) {
    // A few words at the very end of a file may be all that is left of a loan's row.
    cutShort.stream()
        .filter(mark -> !onlySums.hasLoansAfter(mark))
        .forEach(mark -> mark.verdict = null);
    Map<Long, RunningSums.Mark> out = new TreeMap<>();
    Map<Long, RunningSums.Mark> doubtful = new TreeMap<>();
    for (RunningSums running : sums.values()) {
      running.settle();
      for (RunningSums.Mark mark : running.marks) {
        if (mark.verdict != null && mark.line >= 0) {
          out.putIfAbsent(mark.line, mark);
        } else if (mark.verdict == null && isDoubtful(mark, running)) {
          doubtful.putIfAbsent(mark.line, mark);
        }
      }
    }
    leftOut.addAll(out.keySet());
    doubtful.keySet().removeAll(leftOut);
    RunningSums.Sum all = onlySums.all();
    if (all.loans() > 3 && largest > 0 && 2 * largest == all.cents()) {
      RunningSums.Mark mark = new RunningSums.Mark(largestLine, "", largest);
      mark.equalled = all.loans() - 1;
      doubtful.put(largestLine, mark);
    }
    if (!out.isEmpty()) {
      warnings.add(FileMessage.NOT_LOANS.say(Slot.rows(out.size(), "row"), listed(out.values())));
    }
    if (!doubtful.isEmpty()) {
      double balance = doubtful.values().stream().mapToLong(mark -> mark.cents).sum() / 100.0;
      warnings.add(
          FileMessage.MAY_BE_TOTALS.say(
              Slot.rows(doubtful.size(), "row"),
              Slot.exposure(balance),
              listed(doubtful.values())));
    }
    List<Row> loans = held.stream().filter(row -> !isLeftOut(row)).toList();
    held.clear();
    return loans;
  }

  /** A total of rows that were filtered out of the export equals nothing, but is still large. */
  private static boolean isDoubtful(RunningSums.Mark mark, RunningSums running) {
    RunningSums.Sum all = running.all();
    return mark.equalled > 0
        || (mark.cents > 0 && mark.lacksMost && !mark.ownDate)
        || (all.loans() > 2 && mark.cents > 0 && mark.cents >= 0.9 * all.cents());
  }

  private static String listed(Collection<RunningSums.Mark> marks) {
    return marks.stream().limit(LISTED).map(ReportRows::described).collect(Collectors.joining("; "))
        + (marks.size() > LISTED ? "; and " + (marks.size() - LISTED) + " more" : "");
  }

  private static String described(RunningSums.Mark mark) {
    String why =
        mark.verdict != null
            ? mark.verdict
            : mark.equalled > 0
                ? "the sum of " + Words.count(mark.equalled, "loan")
                : "unlike the other rows";
    return (mark.text.isEmpty() ? "" : Refusal.quote(mark.text) + " on ")
        + "line "
        + mark.line
        + ", "
        + why
        + (mark.cents == 0 ? "" : " (" + Words.money(mark.cents / 100.0) + ")");
  }

  /** Whether a row that is no loan has words alone, and does not close a group. */
  boolean isHeading(Row row) {
    return !wide && signs.isHeading(row) && !Header.isTotal(row);
  }

  /** Once settled. */
  boolean isLeftOut(Row row) {
    return !leftOut.isEmpty() && leftOut.contains(row.line());
  }
}
