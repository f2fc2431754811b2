package io.rollcast.engine.scoring;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanField;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Scores a stored book in this process, with what a collector needs beside each score. */
public final class CallList {
  public static final int REASONS = CallReasons.MOST;
  private static final int MOST_COLUMNS = 50;

  /**
   * A loan to rank.
   *
   * @param balance all that the borrower owes; null where unknown
   * @param columns each a text, a number, or null where the loan has none
   */
  public record Call(LoanScore score, @Nullable Double balance, List<@Nullable Object> columns) {}

  private final Scorer scorer;
  private final List<Function<LoanMonth, @Nullable Object>> columns = new ArrayList<>();

  /**
   * Refuses a name that is neither one of the loans' own columns nor a field.
   *
   * @param attributes the loans' own columns
   */
  public CallList(Scorer scorer, List<String> names, Map<String, Covariate.Type> attributes) {
    this.scorer = scorer;
    Require.between("The number of columns", names.size(), 0, MOST_COLUMNS);
    names.forEach(
        name -> columns.add(reader(Require.required("Each of columns", name), attributes)));
  }

  public void score(LoanBook book, Progress progress, LoanSink<Call> sink) {
    scorer.score(book, progress, this::call, sink);
  }

  private Call call(Scorer.Scored scored) {
    LoanMonth loan = Objects.requireNonNull(scored.loan()).whole();
    double balance = loan.loan().balance(loan.index());
    List<@Nullable Object> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(column.apply(loan)));
    return new Call(scored.score(), Double.isNaN(balance) ? null : balance, cells);
  }

  private static Function<LoanMonth, @Nullable Object> reader(
      String name, Map<String, Covariate.Type> attributes) {
    if (attributes.containsKey(name)) {
      return at -> asWritten(at.loan().history().attribute(name, at.index()));
    }
    for (Field field : Field.REPORTED) {
      if (field.key().equals(name) && field.kind() != Field.Kind.TEXT) {
        return at -> reported(field, at.number(field));
      }
    }
    try {
      LoanField field = LoanField.named(name, Map.of());
      return at -> asWritten(field.text(at));
    } catch (Refusal unknown) {
      throw new Refusal(
          "unknown-column",
          "columns has "
              + Refusal.quote(name)
              + ". Give a loan's field, such as creditScore or daysPastDue, or one of the dataset's"
              + " own columns: "
              + attributes.keySet().stream()
                  .sorted()
                  .limit(MOST_COLUMNS)
                  .map(Refusal::quote)
                  .collect(Collectors.joining(", ", "[", "].")));
    }
  }

  private static @Nullable Object reported(Field field, double value) {
    return Double.isNaN(value)
        ? null
        : switch (field.kind()) {
          case MONTH -> Months.format((int) value);
          case FLAG -> Boolean.toString(value == 1);
          default -> asWritten(Words.exact(value));
        };
  }

  /** A number below zero stays a number, which a spreadsheet's guard would otherwise spoil. */
  private static @Nullable Object asWritten(@Nullable String text) {
    return text != null && text.matches("-(0|[1-9][0-9]*)(\\.[0-9]+)?")
        ? new BigDecimal(text)
        : text;
  }
}
