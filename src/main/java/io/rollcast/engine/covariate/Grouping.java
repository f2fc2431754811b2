package io.rollcast.engine.covariate;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.state.State;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Divides loans into segments, by fields and bands of fields as they stand when a projection opens.
 */
public final class Grouping {
  private static final int MAX_FIELDS = 4;
  private static final String STATE = "state";
  private static final Pattern BAND =
      Pattern.compile(
          "band\\(\\s*`?([^,`]{1,200}?)`?\\s*((?:,\\s*-?[0-9]{1,15}(?:\\.[0-9]{1,9})?\\s*){1,50})\\)");
  private static final double[] LTV = {60, 70, 80, 90, 100, 120};

  /** The bands that lenders usually report by, for fields with too many values to list. */
  private static final Map<String, double[]> USUAL_BANDS =
      Map.of(
          "creditScore",
          new double[] {620, 660, 700, 740, 780},
          "originalLtv",
          LTV,
          "currentLtv",
          LTV,
          "cltv",
          LTV,
          "dti",
          new double[] {20, 30, 36, 43, 50},
          "interestRate",
          new double[] {3, 4, 5, 6, 7, 8},
          "loanAge",
          new double[] {12, 24, 36, 60, 120},
          "balance",
          new double[] {100_000, 200_000, 300_000, 500_000},
          "originalBalance",
          new double[] {100_000, 200_000, 300_000, 500_000});

  /** A segment's value of one field, and its place among the others. */
  private record Label(double order, String text) implements Serializable {
    static final Label UNKNOWN = new Label(Double.POSITIVE_INFINITY, "unknown");
    static final Comparator<Label> ORDER =
        Comparator.comparingDouble(Label::order).thenComparing(Label::text);
  }

  /** A segment. Segments sort by their first field, then their second, and so on. */
  public static final class Key implements Comparable<Key>, Serializable {
    private static final long serialVersionUID = 1L;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<Label> labels = new ArrayList<>();

    /** Each field's value or band. */
    public Map<String, String> values() {
      return Collections.unmodifiableMap(values);
    }

    @Override
    public int compareTo(Key other) {
      return Arrays.compare(
          labels.toArray(Label[]::new), other.labels.toArray(Label[]::new), Label.ORDER);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && labels.equals(key.labels);
    }

    @Override
    public int hashCode() {
      return labels.hashCode();
    }
  }

  private final Map<String, BiFunction<LoanMonth, State, Label>> fields = new LinkedHashMap<>();

  /**
   * Reads names such as {@code vintage}, {@code state} and {@code band(currentLtv, 80, 100)}.
   *
   * @param attributes the loans' own columns
   */
  public Grouping(List<String> groupBy, Map<String, Covariate.Type> attributes) {
    for (String text : groupBy) {
      Matcher band = BAND.matcher(text);
      boolean banded = band.matches() && !attributes.containsKey(text);
      String name = banded ? band.group(1) : text;
      double[] cuts =
          banded
              ? Stream.of(band.group(2).substring(1).split(",", -1))
                  .mapToDouble(Double::parseDouble)
                  .sorted()
                  .distinct()
                  .toArray()
              : attributes.containsKey(name) ? null : USUAL_BANDS.get(name);
      if (fields.size() == MAX_FIELDS
          || fields.put(name, labeller(name, cuts, attributes)) != null) {
        throw new Refusal(
            "invalid-value", "groupBy takes up to " + MAX_FIELDS + " fields, each once.");
      }
    }
  }

  public List<String> names() {
    return List.copyOf(fields.keySet());
  }

  public Key of(LoanMonth position, State state) {
    Key key = new Key();
    fields.forEach(
        (name, labeller) -> {
          Label label = labeller.apply(position, state);
          key.labels.add(label);
          key.values.put(name, label.text());
        });
    return key;
  }

  private static BiFunction<LoanMonth, State, Label> labeller(
      String name, double @Nullable [] cuts, Map<String, Covariate.Type> attributes) {
    if (name.equals(STATE) && cuts == null) {
      return (position, state) ->
          new Label(state.absorbs() ? Integer.MAX_VALUE : state.fromDays(), state.name());
    }
    LoanField field = LoanField.named(name, attributes);
    if (cuts == null) {
      return (position, state) -> {
        String text = field.text(position);
        return text == null
            ? Label.UNKNOWN
            : new Label(DerivedHistory.orElse(Attributes.asNumber(text), Double.MAX_VALUE), text);
      };
    }
    return (position, state) -> band(field.number(position), cuts);
  }

  /** A band includes its lower bound. */
  private static Label band(double value, double[] cuts) {
    if (Double.isNaN(value)) {
      return Label.UNKNOWN;
    }
    int above = (int) Arrays.stream(cuts).filter(cut -> value >= cut).count();
    return new Label(
        above,
        above == 0
            ? "under " + Words.exact(cuts[0])
            : above == cuts.length
                ? Words.exact(cuts[above - 1]) + " and over"
                : Words.exact(cuts[above - 1]) + " to under " + Words.exact(cuts[above]));
  }
}
