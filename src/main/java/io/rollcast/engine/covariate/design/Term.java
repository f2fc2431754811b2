package io.rollcast.engine.covariate.design;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One term of a formula in R's notation: a covariate, a function of one, or a product of those. */
public record Term(List<Part> parts) {
  private static final int MAX_PARTS = 3;
  private static final int MAX_DEGREES = 12;
  private static final int MAX_LENGTH = 500;

  /**
   * The outer knots stand at these quantiles, so that data rather than outliers set each end's
   * slope.
   */
  private static final double OUTER_KNOT = 0.05;

  /** A name in backticks, or one with no character that the notation uses. */
  private static final String NAME = "(`[^`]+`|[^`():*,]+)";

  private static final Pattern PART =
      Pattern.compile(
          "\\G\\s*(?:log\\(\\s*"
              + NAME
              + "\\s*\\)|(?:spline|ns)\\(\\s*"
              + NAME
              + "\\s*,\\s*(?:df\\s*=\\s*)?([0-9]{1,4})\\s*\\)|"
              + NAME
              + ")\\s*([:*](?=.)|$)");

  /**
   * One covariate in a term.
   *
   * @param shape linear, log or spline
   * @param degrees a spline's number of columns
   */
  public record Part(String covariate, TermPart.Shape shape, int degrees) {
    String label() {
      return switch (shape) {
        case LOG -> "log(" + covariate + ")";
        case SPLINE -> "spline(" + covariate + ", " + degrees + ")";
        default -> covariate;
      };
    }
  }

  public static Term of(String covariate) {
    return new Term(List.of(new Part(covariate, TermPart.Shape.LINEAR, 0)));
  }

  /**
   * Reads a list of terms. {@code a*b} stands for {@code a}, {@code b} and {@code a:b}, and a term
   * that comes up twice counts once.
   *
   * @param attributes a dataset's own columns, whose names need no backticks when they stand alone
   */
  public static List<Term> parse(List<String> texts, Map<String, Covariate.Type> attributes) {
    Map<Set<Part>, Term> terms = new LinkedHashMap<>();
    for (String text : texts) {
      for (Term term : attributes.containsKey(text) ? List.of(of(text)) : parse(text)) {
        for (Part part : term.parts) {
          if (Catalogue.require(part.covariate(), attributes).type() != Covariate.Type.NUMBER
              && part.shape() != TermPart.Shape.LINEAR) {
            throw invalid(
                text,
                Refusal.quote(part.covariate()) + " is not a number, so it has no log or spline.");
          }
        }
        terms.putIfAbsent(Set.copyOf(term.parts), term);
      }
    }
    return List.copyOf(terms.values());
  }

  private static List<Term> parse(String text) {
    List<Term> terms = new ArrayList<>();
    List<Part> product = new ArrayList<>();
    Matcher matcher = PART.matcher(text);
    for (int count = 1;
        count <= MAX_PARTS && text.length() <= MAX_LENGTH && matcher.find();
        count++) {
      Part part = part(text, matcher);
      if (Stream.concat(product.stream(), terms.stream().flatMap(term -> term.parts.stream()))
          .anyMatch(other -> other.covariate().equals(part.covariate()))) {
        throw invalid(
            text,
            "it names " + Refusal.quote(part.covariate()) + " twice. For a curve, use a spline.");
      }
      product.add(part);
      if (!matcher.group(5).equals(":")) {
        List<Term> crossed =
            terms.stream()
                .map(
                    term -> new Term(Stream.concat(term.parts.stream(), product.stream()).toList()))
                .toList();
        terms.add(new Term(List.copyOf(product)));
        terms.addAll(crossed);
        product.clear();
      }
      if (matcher.group(5).isEmpty()) {
        return terms;
      }
    }
    throw invalid(
        text,
        "write a name, log(name) or spline(name, 4), or up to "
            + MAX_PARTS
            + " of those joined by : or *. Put an unusual name in backticks.");
  }

  private static Part part(String text, Matcher matcher) {
    if (matcher.group(2) == null) {
      return matcher.group(1) != null
          ? new Part(name(matcher.group(1)), TermPart.Shape.LOG, 0)
          : new Part(name(matcher.group(4)), TermPart.Shape.LINEAR, 0);
    }
    int degrees = Integer.parseInt(matcher.group(3));
    if (degrees < 2 || degrees > MAX_DEGREES) {
      throw invalid(text, "a spline has 2 to " + MAX_DEGREES + " degrees of freedom.");
    }
    return new Part(name(matcher.group(2)), TermPart.Shape.SPLINE, degrees);
  }

  private static String name(String written) {
    return written.strip().replace("`", "");
  }

  private static Refusal invalid(String text, String why) {
    return new Refusal("invalid-term", Refusal.quote(text) + " is not a term: " + why);
  }

  public Stream<String> covariates() {
    return parts.stream().map(Part::covariate);
  }

  /** The most columns that the term can have. */
  public long width(List<Input> inputs) {
    return parts.stream()
        .mapToLong(
            part ->
                part.shape() == TermPart.Shape.SPLINE
                    ? part.degrees()
                    : DesignColumn.plain(inputs, Input.indexOf(inputs, part.covariate())).size())
        .reduce(1, (a, b) -> a * b);
  }

  /**
   * The term's columns, with knots and floors taken from the rows.
   *
   * @param warn told of what had to be adjusted to the data
   */
  public List<DesignColumn> columns(List<Input> inputs, StateRows rows, Consumer<Warning> warn) {
    return parts.stream()
        .map(part -> columns(part, inputs, rows, warn))
        .reduce(DesignColumn::cross)
        .orElseThrow();
  }

  private static List<DesignColumn> columns(
      Part part, List<Input> inputs, StateRows rows, Consumer<Warning> warn) {
    int input = Input.indexOf(inputs, part.covariate());
    if (part.shape() == TermPart.Shape.LINEAR) {
      return DesignColumn.plain(inputs, input);
    }
    if (part.shape() == TermPart.Shape.LOG) {
      Moments positive = rows.moments(input, value -> value > 0);
      double floor = positive.count() == 0 ? 1 : positive.min();
      long raised = rows.size() - positive.count();
      if (raised > 0) {
        warn.accept(
            FitMessage.FLOOR_BEFORE_LOG.say(
                part.label(), Words.number(floor), Words.count(raised, "transition")));
      }
      return List.of(DesignColumn.of(part.label(), TermPart.of(input, TermPart.Shape.LOG, floor)));
    }
    double[] knots = rows.quantiles(input).knots(part.degrees(), OUTER_KNOT);
    if (knots.length <= part.degrees()) {
      warn.accept(
          FitMessage.FEW_SPLINE_COLUMNS.say(
              part.label(), Words.count(Math.max(1, knots.length - 1), "column")));
    }
    // A straight line, and the bulge away from it at each inner knot: a ridge then shrinks the
    // curve to the line.
    List<DesignColumn> columns =
        new ArrayList<>(
            List.of(
                DesignColumn.of(
                    part.label() + "[slope]", TermPart.of(input, TermPart.Shape.LINEAR))));
    for (int k = 1; k < knots.length - 1; k++) {
      columns.add(
          DesignColumn.of(
              part.label() + "[at " + Words.number(knots[k]) + "]",
              TermPart.of(
                  input,
                  TermPart.Shape.SPLINE,
                  DoubleStream.concat(DoubleStream.of(k), Arrays.stream(knots)).toArray())));
    }
    return columns;
  }
}
