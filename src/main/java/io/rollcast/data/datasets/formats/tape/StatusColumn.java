package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.Status;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.jspecify.annotations.Nullable;

/**
 * A column of states, months behind, days past due or exits, in numbers, words or the lender's
 * codes.
 */
final class StatusColumn extends TapeColumn {
  private static final int REMEMBERED = 5_000;

  /** Negative days are a loan paid ahead, but for these, which mean unknown. */
  private static final Set<Double> NO_COUNT = Set.of(-999.0, -9999.0, -99999.0);

  /** Arrears over the instalment come to no more; a larger figure with cents is an amount. */
  private static final int MOST_MONTHS_WITH_FRACTION = 120;

  private static final class Word {
    final long firstLine;
    long rows;

    Word(long firstLine) {
      this.firstLine = firstLine;
    }
  }

  private final Target kind;
  private final int idAt;
  private final Function<String, @Nullable Status> exitCodes;
  private final boolean hasCount;
  private final Map<String, Status> codes = new HashMap<>();
  private final Map<String, Status> meanings = new HashMap<>();
  private final Set<String> nonAccrualWords = new HashSet<>();
  private final Map<String, Word> words = new LinkedHashMap<>();
  private final @Nullable DaysOrMonths unitSurvey;
  private boolean days;
  private boolean anyLate;
  private boolean fractions;
  private long roundedDown;
  private long spanning;
  private double spanningBalance;

  StatusColumn(int index, Target target, TapeHeader found, Mapping mapping) {
    super(index, found.name(index), target, mapping);
    kind = target;
    boolean secFiling = found.isSecFiling();
    exitCodes =
        secFiling
            ? Status::ofSecExit
            : TapeHeader.isGinnieMaes(found.header().names())
                    && HeaderWords.of(name).contains("removal")
                ? Status::ofGinnieMaeExit
                : Status::ofExit;
    hasCount = found.has(other -> other.isStatus() && !other.equals(target));
    // A Delinquency Status is months behind at the agencies, and days at the SEC and many
    // servicers.
    boolean unitUnsaid =
        target.field() == Field.MONTHS_DELINQUENT
            && found.columns().rank(index) >= 2
            && Collections.disjoint(HeaderWords.of(name), List.of("payments", "payment", "months"));
    days = target.field() == Field.DAYS_PAST_DUE || (unitUnsaid && secFiling);
    unitSurvey = unitUnsaid && !days ? new DaysOrMonths() : null;
    // The lender's status codes belong to one column: a code 30 is not 30 days past due.
    Target coded =
        Stream.of(Target.STATE, Target.of(Field.MONTHS_DELINQUENT))
            .filter(other -> found.columnOf(other) >= 0)
            .findFirst()
            .orElse(target);
    if (target.equals(Target.EXIT)) {
      Mapping.orEmpty(mapping.exitCodes())
          .forEach((code, meaning) -> codes.put(Codes.key(code), Status.ofExitWord(meaning)));
    } else if (coded.equals(target)) {
      Mapping.orEmpty(mapping.statusCodes())
          .forEach((code, meaning) -> codes.put(Codes.key(code), Status.ofMeaning(meaning)));
    }
    idAt = found.columnOf(Target.LOAN_ID);
  }

  /** A lender's code may be a dash or NA. */
  @Override
  boolean isMissing(Cell cell) {
    return super.isMissing(cell)
        && (codes.isEmpty() || !codes.containsKey(Codes.key(cell.toString())));
  }

  @Override
  void see(Row row, Cell cell) {
    double count = count(cell);
    anyLate |= count > 0;
    fractions |= !Double.isNaN(count) && count != Math.rint(count);
    if (!Double.isNaN(count)) {
      if (unitSurvey != null) {
        unitSurvey.see(row.text(idAt), count);
      }
      return;
    }
    String text = Texts.cut(cell.toString(), LONGEST_TEXT);
    Word word =
        words.size() < Questions.MOST_CHOICES
            ? words.computeIfAbsent(text, each -> new Word(row.line()))
            : words.get(text);
    if (word != null) {
      word.rows++;
    }
  }

  @Override
  void settle(Context context) {
    if (unitSurvey != null) {
      String evidence = unitSurvey.evidenceOfDays();
      days = evidence != null;
      if (evidence != null) {
        context.warnings().add(FileMessage.READ_AS_DAYS.say(Refusal.quote(name), evidence));
      } else if (unitSurvey.isDoubtful()) {
        ask(
            context,
            "columns.daysPastDue",
            List.of(name),
            new Doubt(
                "ambiguous-unit",
                where(context) + "the values may be days or months",
                "name the column in the mapping as"
                    + " columns.daysPastDue or columns.monthsDelinquent."));
      }
      unitSurvey.forget();
    }
    List<String> unknown = words.keySet().stream().filter(word -> lookUp(word) == null).toList();
    if (!unknown.isEmpty()) {
      long line = Objects.requireNonNull(words.get(unknown.get(0))).firstLine;
      context
          .questions()
          .askMeanings(
              new BadRow(context.table().name(), line, name, notUnderstood(), ""),
              kind.equals(Target.EXIT) ? "exitCodes" : "statusCodes",
              unknown);
    }
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    LoanRecord record = feed.record();
    double count = count(cell);
    if (!Double.isNaN(count)) {
      if (count != Math.rint(count)) {
        if (unitSurvey != null || (!days && count > MOST_MONTHS_WITH_FRACTION)) {
          throw bad(row, "is not a whole number; correct it.");
        }
        roundedDown++;
        // A division may leave 2.9999999 for 3; and less than nothing is paid ahead.
        count = Math.max(0, Math.floor(count + 1e-6));
      }
      boolean taken = days && !Double.isNaN(record.number(Field.DAYS_PAST_DUE));
      // Copies of the agencies' files write -1 and -2 for months that are not known.
      boolean unknown = count < 0 && (!days || NO_COUNT.contains(count));
      feed.count(
          days ? Field.DAYS_PAST_DUE : Field.MONTHS_DELINQUENT,
          unknown || taken ? Double.NaN : Math.max(0, count));
      return;
    }
    Status status = meaning(row, cell.toString());
    Ending ending = status.ending();
    if (ending != null && (kind.equals(Target.EXIT) || record.ending() == null)) {
      record.ending(ending);
    }
    if (nonAccrualWords.contains(cell.toString())) {
      feed.set(Field.NON_ACCRUAL, 1);
    }
    if (status.reo()) {
      feed.set(Field.REO, 1);
    }
    if (Double.isNaN(record.number(Field.MONTHS_DELINQUENT))
        && Double.isNaN(record.number(Field.DAYS_PAST_DUE))) {
      feed.set(Field.MONTHS_DELINQUENT, status.monthsBehind());
      if (status.spansStates() && !hasCount) {
        spanning++;
        spanningBalance += DerivedHistory.orElse(record.number(Field.BALANCE), 0);
      }
    }
  }

  @Override
  void warn(List<Warning> warnings) {
    if (roundedDown > 0) {
      warnings.add(
          FileMessage.LATENESS_ROUNDED_DOWN.say(
              Refusal.quote(name), Slot.rows(roundedDown, "row")));
    }
    if (spanning > 0) {
      String wide =
          meanings.entrySet().stream()
              .filter(word -> word.getValue().spansStates())
              .map(word -> Refusal.quote(word.getKey()))
              .sorted()
              .collect(Collectors.joining(", "));
      warnings.add(
          FileMessage.STATUS_SPANS_MONTHS.say(
              wide, Slot.rows(spanning, "record"), Slot.exposure(spanningBalance)));
    }
  }

  @Override
  @Nullable List<FileReading.StatusWord> words() {
    return words.isEmpty()
        ? null
        : words.entrySet().stream()
            .map(
                word -> {
                  Status status = lookUp(word.getKey());
                  return new FileReading.StatusWord(
                      word.getKey(),
                      word.getValue().rows,
                      status == null ? null : status.meaning());
                })
            .toList();
  }

  @Override
  @Nullable String unit() {
    // A column of zeros shows no unit.
    if (kind.field() == null || (!days && !anyLate)) {
      return null;
    }
    return days ? "days" : "months";
  }

  /** NaN for a word or a code. */
  private double count(Cell cell) {
    if (kind.field() == null
        || (!codes.isEmpty() && codes.containsKey(Codes.key(cell.toString())))) {
      return Double.NaN;
    }
    double count = cell.number(NumberForm.POINT);
    if (count == Math.rint(count) && Math.abs(count) < 1000) {
      return count;
    }
    double other = cell.number(NumberForm.COMMA);
    if (Double.isNaN(count) || Double.isNaN(other)) {
      return Double.isNaN(count) ? other : count;
    }
    // 1,200 and 1.200 are thousands of days, unless others have fractions; of months, never.
    boolean thousands = !fractions && (days || unitSurvey != null);
    return (Math.abs(count) > Math.abs(other)) == thousands ? count : other;
  }

  private Status meaning(Row row, String text) {
    Status status = meanings.get(text);
    if (status == null) {
      status = lookUp(text);
      if (status == null) {
        throw bad(row, notUnderstood());
      }
      if (meanings.size() < REMEMBERED && text.length() < LONGEST_TEXT) {
        meanings.put(text, status);
        if (Codes.nonAccrual(text) == 1) {
          nonAccrualWords.add(text);
        }
      }
    }
    return status;
  }

  private String notUnderstood() {
    return kind.equals(Target.EXIT)
        ? "is not an exit; write one of "
            + Status.EXITS
            + ", or say what each means in the mapping's exitCodes."
        : "does not say how far behind the loan is; say what each means in the mapping's"
            + " statusCodes (CURRENT, D30 to D180, prepaid, default, ...), or name the right"
            + " column as columns.monthsDelinquent or columns.daysPastDue.";
  }

  private @Nullable Status lookUp(String text) {
    String key = Codes.key(text);
    if (codes.containsKey(key)) {
      return codes.get(key);
    }
    // A lender with numbers of its own does not also use the agencies'.
    if (key.matches("[1-9][0-9]*")
        && codes.keySet().stream().anyMatch(code -> code.matches("[0-9]+"))) {
      return null;
    }
    if (kind.equals(Target.EXIT)) {
      return exitCodes.apply(text);
    }
    Status status = Status.ofWord(key);
    return status != null && status.vague() && !hasCount ? null : status;
  }
}
