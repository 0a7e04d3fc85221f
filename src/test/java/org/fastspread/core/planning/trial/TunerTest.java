package org.fastspread.core.planning.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TunerTest {
  private static final int TRIALS = 500;
  private static final int REPLICATES = 400;
  private static final double NOISE = 0.2;

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 8})
  void itMissesByUnderTwiceAsMuchAsIfAllReplicatesWereSpentAtTheAnswer(double power) {
    Random random = new Random(1);
    Tuner.Response noisy =
        (x, count) -> Math.pow(x, power) * (1 + NOISE * random.nextGaussian() / Math.sqrt(count));
    double idealMargin = 1.96 * NOISE / Math.sqrt(REPLICATES);
    int near = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      var span = new Tuner.Span(1e-5, 0.3 * Math.exp(random.nextGaussian()), 200);
      double miss = Math.pow(Tuner.solve(noisy, span, REPLICATES), power) - 1;
      near += Math.abs(miss) < 2 * idealMargin ? 1 : 0;
    }

    assertThat((double) near / TRIALS).isGreaterThan(0.95);
  }
}
