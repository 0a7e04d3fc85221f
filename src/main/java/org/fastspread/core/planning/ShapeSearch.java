package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Improves the shape of waves by an evolution strategy: try many variants briefly, and move to the
 * mean of the better ones. Neighbouring shapes differ by less than the noise of a small sample, but
 * here every replicate informs every coordinate.
 */
final class ShapeSearch {
  private static final int GENERATIONS = 6;
  private static final int MIRRORED_PAIRS = 8;
  private static final int PARENTS = 5;
  private static final double FIRST_SPREAD = 0.9;
  private static final double NARROWING = 0.88;

  private record Variant(double[] values, Sample sample) {}

  private ShapeSearch() {}

  static WaveShape improve(
      Waves start, double budget, ToDoubleFunction<Sample> score, Pilot pilot, int replicates) {
    int each = Math.max(2, replicates / (GENERATIONS * (2 * MIRRORED_PAIRS + 1)));
    ContinuousSampler normal =
        ZigguratSampler.NormalizedGaussian.of(RandomSource.SPLIT_MIX_64.create(pilot.seed()));
    double[] mean = start.shape().values();
    double spread = FIRST_SPREAD;
    for (int generation = 0; generation < GENERATIONS; generation++, spread *= NARROWING) {
      int releases = shaped(start, mean).releases(budget, pilot, each);
      List<Variant> variants = new ArrayList<>();
      for (int pair = 0; pair < MIRRORED_PAIRS; pair++) {
        double[] step = normal.samples(mean.length).toArray();
        for (double[] values : List.of(moved(mean, step, spread), moved(mean, step, -spread))) {
          Policy policy = shaped(start, values).policy(releases, 0);
          variants.add(new Variant(values, pilot.sample(policy.control(), each)));
        }
      }
      variants.sort(Comparator.comparingDouble(variant -> score.applyAsDouble(variant.sample)));
      mean = new double[mean.length];
      for (Variant parent : variants.subList(0, PARENTS)) {
        mean = moved(mean, parent.values, 1.0 / PARENTS);
      }
    }
    return new WaveShape(mean);
  }

  private static Waves shaped(Waves waves, double[] values) {
    return new Waves(waves.families(), waves.aim(), new WaveShape(values), 1);
  }

  private static double[] moved(double[] from, double[] direction, double distance) {
    double[] to = from.clone();
    for (int k = 0; k < to.length; k++) {
      to[k] += distance * direction[k];
    }
    return to;
  }
}
