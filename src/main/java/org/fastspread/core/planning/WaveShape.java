package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How releases are shared among an opening, three later waves and a finish, and when the waves
 * come. Any real numbers make a shape, which lets a search move freely.
 *
 * @param values the logarithms of the five weights, then the log odds of the three waves' progress
 */
record WaveShape(double[] values) {
  static final int WAVES = 3;
  static final int PHASES = WAVES + 2;

  /** For networks whose distances set the time. */
  static final WaveShape EARLY = of(12, 4, 1, 1, 2);

  static final WaveShape BALANCED = of(8, 2, 1, 1, 8);

  /** For networks whose weakest nodes set the time. */
  static final WaveShape LATE = of(2.5, 0.4, 0.3, 0.3, 16);

  private static WaveShape of(double... weights) {
    double[] values =
        Arrays.copyOf(Arrays.stream(weights).map(StrictMath::log).toArray(), PHASES + WAVES);
    values[PHASES] = -2.7;
    values[PHASES + 1] = -0.8;
    values[PHASES + 2] = 1.4;
    return new WaveShape(values);
  }

  /**
   * This shape, and those that move some of so many releases: to or from the opening, and out of a
   * whole wave.
   */
  List<WaveShape> neighbours(int total) {
    int[] counts = counts(total, Math.min(1, total));
    int step = Math.max(1, total / 20);
    int last = PHASES - 1;
    List<WaveShape> shapes = new ArrayList<>(List.of(this));
    for (int steps : new int[] {1, 2, 3}) {
      shapes.add(moving(counts, last, 0, steps * step));
      shapes.add(moving(counts, 0, last, steps * step));
    }
    for (int wave = 1; wave <= WAVES; wave++) {
      shapes.add(moving(counts, wave, 0, total));
      shapes.add(moving(counts, wave, last, total));
      shapes.add(moving(counts, last, wave, step));
    }
    return shapes;
  }

  private WaveShape moving(int[] counts, int from, int to, int most) {
    int moved = Math.min(most, counts[from]);
    double[] other = values.clone();
    for (int phase = 0; phase < PHASES; phase++) {
      int count = counts[phase] + (phase == to ? moved : phase == from ? -moved : 0);
      other[phase] = StrictMath.log(count + 0.05);
    }
    return new WaveShape(other);
  }

  /** The share of the way to the goal at which a wave comes. */
  double progress(int wave) {
    return 1 / (1 + StrictMath.exp(-values[PHASES + wave]));
  }

  /**
   * Whole releases by phase, apportioned by Sainte-Laguë's method: no phase loses a release when
   * the total grows.
   *
   * @param opening the least number for the first phase
   */
  int[] counts(int total, int opening) {
    double[] weights = Arrays.stream(values, 0, PHASES).map(StrictMath::exp).toArray();
    int[] counts = new int[PHASES];
    counts[0] = opening;
    for (int given = opening; given < total; given++) {
      int next = 0;
      for (int phase = 1; phase < PHASES; phase++) {
        if (weights[phase] / (counts[phase] + 0.5) > weights[next] / (counts[next] + 0.5)) {
          next = phase;
        }
      }
      counts[next]++;
    }
    return counts;
  }
}
