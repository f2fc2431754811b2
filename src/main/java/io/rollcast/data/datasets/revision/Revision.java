package io.rollcast.data.datasets.revision;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dataset as it stood after one import or withdrawal. Its loans never change.
 *
 * @param imports the imports, by their revision numbers, that make it up
 * @param economy the macro series that its loans are joined to, unless a request says otherwise
 */
public record Revision(
    int datasetId,
    String name,
    int number,
    List<Integer> imports,
    int stepMonths,
    String economy,
    boolean simulated,
    Summary summary) {
  /** Refuses a model whose step is not this dataset's. */
  public void requireStep(int modelStepMonths) {
    if (modelStepMonths != stepMonths) {
      throw new Refusal(
          "step-mismatch",
          "The model moves in steps of "
              + Words.count(modelStepMonths, "month")
              + " and the dataset "
              + name
              + " in steps of "
              + Words.count(stepMonths, "month")
              + ". Use a model of the same step.");
    }
  }

  /** The month that a user gave, or else the last one; refuses one outside the dataset. */
  public int monthOrLast(String field, @Nullable String given) {
    String first = summary.firstMonth();
    String last = summary.lastMonth();
    if (first == null || last == null) {
      throw new Refusal(
          "no-history",
          "The dataset " + name + " has no monthly records. Import its performance file or tape.");
    }
    int month = Months.parse(field, given == null ? last : given);
    int lastMonth = Months.parse(field, last);
    int within = Math.min(lastMonth, Math.max(Months.parse(field, first), month));
    int nearest = within + (lastMonth - within) % stepMonths;
    if (month != nearest) {
      String span =
          "%s runs %sfrom %s to %s. Give one of its months, such as %s."
              .formatted(
                  name, stepMonths == 1 ? "" : "quarterly ", first, last, Months.format(nearest));
      throw new Refusal(
              "month-outside-dataset",
              field + " is " + Months.format(month) + ", and the dataset " + span)
          .at(field, "The dataset " + span);
    }
    return month;
  }
}
