package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.planning.trial.Race;
import org.fastspread.core.planning.trial.Sample;
import org.fastspread.core.planning.trial.Score;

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

  private ShapeSearch() {}

  static Waves improve(Waves start, double budget, Score score, Pilot pilot, int replicates) {
    int generations = Math.min(GENERATIONS, replicates / (4 * MIRRORED_PAIRS));
    int each = Math.max(2, replicates / (GENERATIONS * (2 * MIRRORED_PAIRS + 1)));
    ContinuousSampler normal =
        ZigguratSampler.NormalizedGaussian.of(RandomSource.SPLIT_MIX_64.create(pilot.seed()));
    double[] mean = start.shape().values();
    double spread = FIRST_SPREAD;
    for (int generation = 0; generation < generations; generation++, spread *= NARROWING) {
      int releases = shaped(start, mean).releases(budget, pilot, each);
      List<double[]> variants = new ArrayList<>();
      for (int pair = 0; pair < MIRRORED_PAIRS; pair++) {
        double[] step = normal.samples(mean.length).toArray();
        variants.add(moved(mean, step, spread));
        variants.add(moved(mean, step, -spread));
      }
      List<Sample> samples =
          pilot.samples(
              variants.stream()
                  .map(values -> shaped(start, values).policy(releases).control())
                  .toList(),
              each);
      mean =
          IntStream.range(0, variants.size())
              .boxed()
              .sorted(Comparator.comparingDouble(k -> score.score(samples.get(k))))
              .limit(PARENTS)
              .map(variants::get)
              .reduce(new double[mean.length], (sum, parent) -> moved(sum, parent, 1.0 / PARENTS));
    }
    return shaped(start, mean);
  }

  /**
   * Races a shape against its neighbours. Whole releases make the ground rough: one more site can
   * rearrange an opening, and each wave, however small, pays for releases that are lost.
   */
  static Waves polish(Waves start, double budget, Score score, Pilot pilot, int replicates) {
    int releases = start.releases(budget, pilot, Math.max(2, replicates / 50));
    List<Waves> field = new ArrayList<>();
    for (WaveShape shape : start.shape().neighbours(releases)) {
      Waves waves = start.withShape(shape);
      Policy policy = waves.policy(releases);
      if (field.stream().noneMatch(other -> other.policy(releases).isSameAs(policy))) {
        field.add(waves);
      }
    }
    return Race.run(field, each -> each.policy(releases).control(), score, pilot, replicates)
        .get(0)
        .entrant();
  }

  private static Waves shaped(Waves waves, double[] values) {
    return waves.withShape(new WaveShape(values));
  }

  private static double[] moved(double[] from, double[] direction, double distance) {
    double[] to = from.clone();
    for (int k = 0; k < to.length; k++) {
      to[k] += distance * direction[k];
    }
    return to;
  }
}
