package io.rollcast.engine.reference;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.StandIns;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Scanner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The figures that reference/build.py derived from published ones, as packed beside this class.
 * Stored runs name a version, so a rebuild that changes a released figure is a new one.
 */
@SuppressWarnings("ImmutableEnumChecker") // The collections are unmodifiable.
public enum ReferenceVersion {
  V1(1, "", "0.2.0", "2026-12-24"),
  V2(2, "2/", "0.3.0", "2026-12-25");

  /** The one that the model's name means without a number. */
  public static final ReferenceVersion CURRENT = V2;

  /**
   * A kind of move out of a live state. To cure is to become current; to improve, one month less
   * behind.
   */
  public enum Move {
    PAYOFF,
    CURE,
    IMPROVE,
    WORSEN
  }

  /** A term's log-odds against staying, over those of the typical loan. */
  public record Coefficient(int monthsBehind, Move move, String term, double value) {}

  private static final Map<String, List<String>> LEVELS =
      Map.of(
          "purpose",
          List.of("cash-out", "no-cash-out", "purchase", "refinance"),
          "occupancy",
          List.of("investor", "primary", "second"));

  private final int number;
  private final String folder;
  private final String release;
  private final Instant builtAt;
  private final List<Coefficient> coefficients;
  private final Map<String, String> constants;

  ReferenceVersion(int number, String folder, String release, String builtOn) {
    this.number = number;
    this.folder = folder;
    this.release = release;
    builtAt = Instant.parse(builtOn + "T00:00:00Z");
    coefficients =
        rows("coefficients.csv").stream()
            .map(
                row ->
                    new Coefficient(
                        Integer.parseInt(row[0]),
                        Move.valueOf(row[1].toUpperCase(Locale.ROOT)),
                        row[2],
                        Double.parseDouble(row[3])))
            .toList();
    constants =
        rows("constants.csv").stream()
            .collect(Collectors.toUnmodifiableMap(row -> row[0], row -> row[1]));
  }

  public static Optional<ReferenceVersion> numbered(int number) {
    return Stream.of(values()).filter(each -> each.number == number).findFirst();
  }

  /** The one that a model with these inputs started from, if any did. Only V2 reads this input. */
  public static ReferenceVersion behind(List<Input> inputs) {
    return Input.anyTypical(
            inputs.stream().filter(each -> each.name().equals("timesLate12m")).toList())
        ? V2
        : V1;
  }

  public int number() {
    return number;
  }

  /** The release of Rollcast that it first came with. */
  public String release() {
    return release;
  }

  public Instant builtAt() {
    return builtAt;
  }

  public List<Coefficient> coefficients() {
    return coefficients;
  }

  /** A constant by its name; a covariate's name gives its typical value. */
  public double constant(String name) {
    return Double.parseDouble(Objects.requireNonNull(constants.get(name)));
  }

  /** A built-in covariate as the reference reads it. */
  public Input input(String name) {
    List<String> levels = LEVELS.getOrDefault(name, List.of());
    return new Input(
        name,
        Catalogue.require(name).type(),
        false,
        StandIns.calibration(
            name,
            constant("longRunUnemployment"),
            constant("longRunHpiGrowth"),
            constant("originalLtv")),
        levels.isEmpty() ? constant(name) : levels.indexOf(constants.get(name)),
        levels,
        true);
  }

  /** The cells of one of this version's CSV files, without its header. */
  public List<String[]> rows(String file) {
    try (Scanner lines =
        new Scanner(
            Objects.requireNonNull(ReferenceVersion.class.getResourceAsStream(folder + file)),
            "UTF-8")) {
      return lines.useDelimiter("\\R").tokens().skip(1).map(line -> line.split(",", -1)).toList();
    }
  }
}
