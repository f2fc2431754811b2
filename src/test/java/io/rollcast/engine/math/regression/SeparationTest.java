package io.rollcast.engine.math.regression;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.math.regression.MultinomialLogitTest.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeparationTest {
  private final Random random = new Random(11);

  @Test
  void aThresholdOnOneNumber() throws Unidentified {
    assertThat(find(300, () -> normals(3), x -> x[1] > 0.6 ? 1 : 0))
        .containsExactly(new Separation(List.of(2), 1));
  }

  @Test
  void aLevelThatAlwaysOrNeverHasAnOutcome() throws Unidentified {
    assertThat(find(400, () -> levels(5), x -> x[2] == 1 ? 2 : random.nextInt(3)))
        .containsExactly(new Separation(List.of(3), 2));
    assertThat(find(400, () -> levels(5), x -> random.nextInt(x[0] == 1 ? 2 : 3)))
        .containsExactly(new Separation(List.of(1), 2));
  }

  @Test
  void theBaseLevelShowsAsAllTheOthers() throws Unidentified {
    assertThat(find(400, () -> levels(4), x -> Arrays.stream(x).sum() == 0 ? 0 : random.nextInt(2)))
        .containsExactly(new Separation(List.of(1, 2, 3), 1));
  }

  @Test
  void twoNumbersThatSeparateOnlyTogether() throws Unidentified {
    for (int rows : new int[] {120, 3_000}) {
      assertThat(find(rows, () -> normals(4), x -> x[0] - x[2] > 0.3 ? 1 : 0))
          .containsExactly(new Separation(List.of(1, 3), 1));
      assertThat(find(rows, () -> normals(4), x -> x[0] - x[2] > 0.3 ? 2 : random.nextInt(2)))
          .containsExactly(new Separation(List.of(1, 3), 2));
    }
  }

  @Test
  void twoFlagsThatLeaveDoubtOnlyWhereTheyDiffer() throws Unidentified {
    assertThat(
            find(
                200,
                () -> new double[] {random.nextInt(2), random.nextGaussian(), random.nextInt(2)},
                x -> x[0] == x[2] ? (int) x[0] : random.nextInt(2)))
        .containsExactly(new Separation(List.of(1, 3), 1));
  }

  @Test
  void rareLevelsAndStrongEffectsAreNotSeparation() throws Unidentified {
    for (int trial = 0; trial < 30; trial++) {
      assertThat(find(250, () -> levels(20), x -> random.nextInt(8) == 0 ? 1 : 0)).isEmpty();
      assertThat(
              find(150, () -> normals(4), x -> 3 * x[0] + x[1] + random.nextGaussian() > 1 ? 1 : 0))
          .isEmpty();
    }
  }

  private double[] normals(int count) {
    return IntStream.range(0, count).mapToDouble(i -> random.nextGaussian()).toArray();
  }

  /** A flag for each level but the last. */
  private double[] levels(int count) {
    int level = random.nextInt(count);
    return IntStream.range(0, count - 1).mapToDouble(i -> i == level ? 1 : 0).toArray();
  }

  private static List<Separation> find(
      int rows, Supplier<double[]> covariates, ToIntFunction<double[]> outcome)
      throws Unidentified {
    double[][] x = Stream.generate(covariates).limit(rows).toArray(double[][]::new);
    int[] y = Arrays.stream(x).mapToInt(outcome).toArray();
    int[] widths = new int[Arrays.stream(y).max().orElseThrow()];
    Arrays.fill(widths, x[0].length + 1);
    LogitLayout layout = new LogitLayout(widths);
    DesignMatrix design = new Table(x, y).matrix();
    MultinomialLogit logit =
        new MultinomialLogit(
            design, Moments.ofColumns(design), layout, Prior.ridge(layout, column -> 1));
    return Separation.find(
        logit, logit.fit(new double[layout.parameters()], iteration -> {}), iteration -> {});
  }
}
