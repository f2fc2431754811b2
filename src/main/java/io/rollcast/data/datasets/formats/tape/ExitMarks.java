package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.Status;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.NoDate;
import io.rollcast.platform.files.cells.Texts;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Watches an attribute whose name or words suggest that it marks the loans that have left, and
 * names it if the rows that it marks stay on the book.
 */
final class ExitMarks extends TapeColumn {
  private static final int REMEMBERED = 5_000;
  private static final Pattern OUTCOME =
      Pattern.compile("prepaid|payoff|paidoff|default|chargeoff");

  /** Any other word makes it something else: Closed End, Draw Termination Date, Prepaid Amount. */
  private static final Set<String> PLAIN =
      Set.of(
          "loan",
          "note",
          "account",
          "pool",
          "current",
          "month",
          "date",
          "effective",
          "flag",
          "reason",
          "code",
          "type",
          "status",
          "description",
          "method",
          "actual");

  private static final Pattern LEAVING =
      Pattern.compile(
          "exit|liquidat.*|terminat.*|remov.*|redeem.*|redemption|dispos(ed|al|ition)|close|closure|satisf.*|repurchase.*|payoff|prepaid");

  /** With these, it measures something: Months Pre-Paid, Default Rate. */
  private static final Set<String> MEASURES =
      Set.of(
          "months",
          "days",
          "payments",
          "rate",
          "interest",
          "penalty",
          "fee",
          "tax",
          "probability",
          "score",
          "mi",
          "value",
          "cost");

  private final boolean namesOutcome;
  private final boolean namesExit;
  private final boolean byWords;
  private final Map<String, Boolean> known = new HashMap<>();
  private long marked;
  private long staying;
  private double balanceStaying;

  private ExitMarks(TapeColumn attribute, boolean byWords) {
    super(attribute.index, attribute.name, null, attribute.mapping);
    this.byWords = byWords;
    namesOutcome = !byWords && OUTCOME.matcher(Texts.key(name)).find();
    namesExit = byWords || namesExit(name);
  }

  static Optional<ExitMarks> in(TapeColumn attribute, ColumnValues first) {
    List<String> words = HeaderWords.of(attribute.name);
    if (!Collections.disjoint(words, MEASURES)) {
      return Optional.empty();
    } else if (OUTCOME.matcher(Texts.key(attribute.name)).find() || namesExit(attribute.name)) {
      return Optional.of(new ExitMarks(attribute, false));
    }
    List<String> texts = first.values().stream().distinct().toList();
    // A column of statuses has few values, and one of names or notes has many.
    return texts.size() <= 20 && texts.stream().anyMatch(ExitMarks::isExitWord)
        ? Optional.of(new ExitMarks(attribute, true))
        : Optional.empty();
  }

  /** A default or a charge-off is not among these, since the loan may well stay. */
  private static boolean namesExit(String name) {
    List<String> telling =
        HeaderWords.of(name).stream().filter(word -> !PLAIN.contains(word)).toList();
    return telling.equals(List.of("zero", "balance"))
        || (!telling.isEmpty() && telling.stream().allMatch(LEAVING.asMatchPredicate()));
  }

  /** A bare Default may be any setting's. */
  private static boolean isExitWord(String text) {
    Status status =
        !text.isEmpty() && Character.isLetter(text.charAt(0)) ? Status.ofExitWord(text) : null;
    Ending ending = status == null ? null : status.ending();
    return ending != null
        && (ending.exit() == Exit.PREPAID || ending.exit() == Exit.DEFAULT)
        && !Texts.key(text).equals("default");
  }

  private boolean isMark(String text) {
    if (byWords) {
      return isExitWord(text);
    }
    Status word = Status.ofExitWord(text);
    return Codes.flag(text) != 0
        && !NoDate.matches(text)
        && !Codes.isUnknown(text)
        && (word == null || word.ending() != null);
  }

  @Override
  boolean isMissing(Cell cell) {
    return super.isMissing(cell) || cell.toString().isEmpty();
  }

  @Override
  boolean isUsed() {
    return false;
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    String text = Texts.cut(cell.toString(), LONGEST_TEXT);
    // So many different values are amounts or dates, each of which is a mark.
    boolean mark =
        known.size() < REMEMBERED
            ? known.computeIfAbsent(text, this::isMark)
            : known.getOrDefault(text, !byWords);
    double balance = feed.record().number(Field.BALANCE);
    marked += mark ? 1 : 0;
    if (mark && feed.record().ending() == null && balance != 0) {
      staying++;
      balanceStaying += DerivedHistory.orElse(balance, 0);
    }
  }

  /** What nearly every row has, such as the date on which the loan was closed, marks nothing. */
  void warn(boolean tapeHasExits, long rows, List<Warning> warnings) {
    if (staying > 0 && (tapeHasExits ? namesExit && 2 * marked <= rows : 10 * marked <= 9 * rows)) {
      warnings.add(
          FileMessage.MARKED_LOANS_STAY.say(
              Refusal.quote(name), Slot.rows(staying, "record"), Slot.exposure(balanceStaying)));
    } else if (!tapeHasExits && namesOutcome) {
      warnings.add(FileMessage.EXIT_COLUMN_UNUSED.say(Refusal.quote(name)));
    }
  }
}
