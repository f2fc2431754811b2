package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.InputRange;
import io.rollcast.engine.covariate.design.TermPart;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.reference.ReferenceCard;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference's figures as an ordinary logit. docs/methods.md gives its method. */
public final class ReferenceLogit {

  private static final String INTERCEPT = "intercept";
  private static final Pattern TERM = Pattern.compile("(\\w+)(?:\\[(?:(\\S+) to (\\S+)|(.+))\\])?");

  /** Loans further behind move as these do. */
  private static final int DEEPEST = 6;

  /** Beyond these a loan is unlike those behind the published figures, and gets a warning. */
  private static final Map<String, double[]> RANGES =
      Map.of(
          "creditScore",
          new double[] {540, 850},
          "currentLtv",
          new double[] {0, 200},
          "dti",
          new double[] {0, 65},
          "balance",
          new double[] {0, 1_500_000},
          "unemployment",
          new double[] {0, 20},
          "termMonths",
          new double[] {12, 480});

  private static final List<ReferenceLogit> ALL =
      Stream.of(ReferenceVersion.values()).map(ReferenceLogit::new).toList();

  private final ReferenceVersion version;
  private final List<Input> inputs;

  /** Equations share their columns, so that a block works each out once. */
  private final Map<String, DesignColumn> columnsByTerm;

  private ReferenceLogit(ReferenceVersion version) {
    this.version = version;
    List<String> terms =
        version.coefficients().stream()
            .map(ReferenceVersion.Coefficient::term)
            .distinct()
            .filter(term -> !term.equals(INTERCEPT))
            .toList();
    inputs =
        terms.stream().map(term -> parts(term).group(1)).distinct().map(version::input).toList();
    columnsByTerm =
        terms.stream()
            .collect(Collectors.toUnmodifiableMap(term -> term, term -> column(inputs, term)));
  }

  public static ReferenceLogit of(ReferenceVersion version) {
    return ALL.stream().filter(each -> each.version == version).findFirst().orElseThrow();
  }

  List<Input> inputs() {
    return inputs;
  }

  /** The reference, with its coefficients and its card. */
  public TrainedModel model() {
    StateScheme scheme = StateScheme.delinquency();
    List<Equation> equations =
        Arrays.stream(scheme.live()).mapToObj(from -> equation(scheme, from)).toList();
    return new TrainedModel(
            new LogitModel(scheme, 1, false, false, inputs, equations, List.of()),
            equations.stream().map(equation -> report(scheme, equation)).toList(),
            null,
            Map.of(),
            List.of())
        .with(ReferenceCard.card(version));
  }

  /** Of an equation that has met no loan. */
  static EquationReport report(StateScheme scheme, Equation equation) {
    String from = scheme.state(equation.from()).name();
    return EquationReport.of(
        scheme,
        from,
        new long[0],
        from,
        new EquationReport.Quality(0, 0, true, 0, null),
        equation.report(scheme));
  }

  /** The moves out of a live state of any delinquency scheme, against staying. */
  Equation equation(StateScheme scheme, int from) {
    int behind = scheme.state(from).monthsBehind();
    SortedMap<Integer, List<ReferenceVersion.Coefficient>> byTarget =
        version.coefficients().stream()
            .filter(each -> each.monthsBehind() == Math.min(behind, DEEPEST))
            .collect(
                Collectors.groupingBy(
                    each -> target(scheme, behind, each.move()),
                    TreeMap::new,
                    Collectors.toList()));
    List<DesignColumn> columns =
        byTarget.values().iterator().next().stream()
            .skip(1)
            .map(each -> Objects.requireNonNull(columnsByTerm.get(each.term())))
            .toList();
    int[] others = byTarget.keySet().stream().mapToInt(to -> to).toArray();
    int width = columns.size() + 1;
    double[] coefficients =
        byTarget.values().stream()
            .flatMap(List::stream)
            .mapToDouble(ReferenceVersion.Coefficient::value)
            .toArray();
    double[][] covariance = new double[coefficients.length][coefficients.length];
    for (int p = 0; p < coefficients.length; p++) {
      double spread =
          p % width == 0 ? LenderSpread.ofLevel(behind) : LenderSpread.ofEffect(coefficients[p]);
      covariance[p][p] = spread * spread;
    }
    List<InputRange> ranges = new ArrayList<>();
    DesignColumn.inputsOf(columns)
        .forEach(
            input -> {
              double[] range = RANGES.get(inputs.get(input).name());
              if (range != null) {
                ranges.add(new InputRange(input, range[0], range[1]));
              }
            });
    return new Equation(
        from,
        from,
        others,
        new LogitLayout(Arrays.stream(others).map(to -> width).toArray()),
        columns,
        coefficients,
        Symmetric.of(covariance),
        ranges);
  }

  private static int target(StateScheme scheme, int behind, ReferenceVersion.Move move) {
    return switch (move) {
      case PAYOFF -> scheme.withRole(State.Role.PREPAID);
      case CURE -> scheme.ofDaysPastDue(0);
      case IMPROVE -> scheme.ofDaysPastDue(30 * (behind - 1));
      case WORSEN -> scheme.ofDaysPastDue(30 * (behind + 1));
    };
  }

  /** A flag, a category's level, or a ramp that is 0 for the typical loan. */
  private static DesignColumn column(List<Input> inputs, String term) {
    Matcher parts = parts(term);
    int index = Input.indexOf(inputs, parts.group(1));
    Input input = inputs.get(index);
    if (parts.group(2) == null) {
      return DesignColumn.of(
          term,
          parts.group(4) == null
              ? TermPart.of(index, TermPart.Shape.LINEAR)
              : TermPart.of(index, TermPart.Shape.LEVEL, input.levels().indexOf(parts.group(4))));
    }
    double start = Double.parseDouble(parts.group(2));
    double end = Double.parseDouble(parts.group(3));
    double typical = TermPart.of(index, TermPart.Shape.RAMP, start, end, 0).at(input.fill());
    return DesignColumn.of(term, TermPart.of(index, TermPart.Shape.RAMP, start, end, typical));
  }

  private static Matcher parts(String term) {
    Matcher parts = TERM.matcher(term);
    if (!parts.matches()) {
      throw new IllegalStateException("The reference has an unreadable term, " + term);
    }
    return parts;
  }
}
