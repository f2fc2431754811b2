package io.rollcast.engine.math.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopsTest {
  private final Loops plain = new Loops();
  private final Loops fastest = Loops.fastest();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 17, 255, 256})
  void theVectorLoopsEqualThePlainOnesToRounding(int n) {
    assumeTrue(Kernels.isVectorised(), "Skipped: this JVM has no vector instructions");
    Random random = new Random(n);
    double[][] x = new double[5][];
    Arrays.setAll(x, j -> random.doubles(n, -1, 1).map(value -> value * Math.pow(5, j)).toArray());
    double[] expected = new double[4];
    double[] actual = new double[4];

    plain.addFourDots(expected, 0, x[0], x, 1, n);
    fastest.addFourDots(actual, 0, x[0], x, 1, n);
    assertThat(actual).containsExactly(expected, within(1e-10));
    assertThat(fastest.dot(x[0], x[1], 0, n)).isCloseTo(expected[0], within(1e-12));

    double[] tile = new double[Kernels.TILE_SCRATCH];
    double[] plainTile = new double[12];
    plain.twelveDots(plainTile, x, x[0], x, 1, n);
    fastest.twelveDots(tile, x, x[0], x, 1, n);
    assertThat(Arrays.copyOf(tile, 12)).containsExactly(plainTile, within(1e-9));
    double[] values = Arrays.copyOf(x[1], n);
    assertThat(Kernels.summarise(x[1], 0.5, n))
        .containsExactly(
            new double[] {
              Arrays.stream(values).map(value -> value - 0.5).sum(),
              Arrays.stream(values).map(value -> Math.pow(value - 0.5, 2)).sum(),
              Arrays.stream(values).reduce(0.5, Math::min),
              Arrays.stream(values).reduce(0.5, Math::max)
            },
            within(1e-9));

    double[][] copy = Arrays.stream(x).map(double[]::clone).toArray(double[][]::new);
    plain.softmax(Arrays.copyOf(x, 4), x[4], n);
    fastest.softmax(Arrays.copyOf(copy, 4), copy[4], n);
    for (int j = 0; j < x.length; j++) {
      for (int i = 0; i < n; i++) {
        assertThat(copy[j][i]).isCloseTo(x[j][i], withinPercentage(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 61, 256})
  void powersOfTwoAreTheLibrarysAndTheSameWhereverAValueStands(int n) {
    double[] powers = new Random(n).doubles(n, -60, 30).toArray();
    for (Loops loops : List.of(plain, fastest)) {
      double[] values = powers.clone();
      assertThat(loops.exp2(values, 0, n)).isTrue();
      for (int i = 0; i < n; i++) {
        double[] alone = {powers[i]};
        loops.exp2(alone, 0, 1);
        assertThat(values[i])
            .isEqualTo(alone[0])
            .isCloseTo(StrictMath.pow(2, powers[i]), withinPercentage(1e-13));
      }
      for (double beyond : new double[] {801, -801, Double.NaN, Double.NEGATIVE_INFINITY}) {
        values = powers.clone();
        values[n / 2] = beyond;
        assertThat(loops.exp2(values, 0, n)).isFalse();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 19, 250})
  void aRangesProductsLeaveTheRestOut(int to) {
    double[] x = IntStream.range(0, 256).asDoubleStream().toArray();
    for (Loops loops : List.of(plain, fastest)) {
      assertThat(loops.dot(x, x, 3, to))
          .isEqualTo(IntStream.range(3, to).mapToDouble(i -> i * i).sum());
      assertThat(loops.dot(x, x, x, 3, to))
          .isEqualTo(IntStream.range(3, to).mapToDouble(i -> i * i * i).sum());
    }
  }
}
