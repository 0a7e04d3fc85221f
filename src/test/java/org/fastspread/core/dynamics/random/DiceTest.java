package org.fastspread.core.dynamics.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;

/** Holds the generator against Commons RNG, and the samplers against their laws. */
class DiceTest {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;
  private static final int DRAWS = 20_000;

  /** A true law is further from its sample once in a million (Dvoretzky, Kiefer and Wolfowitz). */
  private static final double TOLERANCE = Math.sqrt(Math.log(2 / 1e-6) / (2 * DRAWS));

  @Test
  void givesTheStreamOfCommonsRngForEachSeedReplicateAndPurpose() {
    Dice.Purpose[] purposes = {Dice.Purpose.COURSE, Dice.Purpose.FLIP_TIMES, Dice.Purpose.SOURCES};
    Dice dice = new Dice();
    for (long seed : new long[] {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE}) {
      for (long replicate : new long[] {0, 1, 1L << 40}) {
        for (int purpose = 0; purpose < purposes.length; purpose++) {
          dice.seed(seed, replicate, purposes[purpose]);
          assertThat(dice.longs(200).toArray())
              .isEqualTo(reference(seed, replicate, purpose).longs(200).toArray());
        }
      }
    }
  }

  @Test
  void givesTheDoublesAndExponentialsOfCommonsRng() {
    Dice dice = dice(1);
    UniformRandomProvider reference = reference(1, 0, 0);
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(reference);
    assertThat(draw(dice::nextDouble)).isEqualTo(draw(reference::nextDouble));
    assertThat(draw(dice::exponential)).isEqualTo(draw(exponential::sample));
  }

  @Test
  @SuppressWarnings("UnnecessaryMethodReference") // It hides the overrides that use both halves.
  void givesTheBoundedIntegersOfCommonsRng() {
    Dice dice = dice(2);
    // The interface's own methods take the high half of each long, as Dice does.
    UniformRandomProvider reference = reference(2, 0, 0)::nextLong;
    // A quarter of the draws below 3 << 29 are rejected and drawn again.
    for (int bound : new int[] {1, 2, 7, 1000, 1 << 30, 3 << 29, Integer.MAX_VALUE}) {
      assertThat(draw(() -> dice.nextInt(bound)))
          .as("below %d", bound)
          .isEqualTo(draw(() -> reference.nextInt(bound)));
    }
  }

  @Test
  void manyDiceEachGiveAStreamOfCommonsRng() {
    long[] words = new long[11];
    ManyDice many = new ManyDice(words.length);
    many.seed(dice(3));
    Dice seeds = dice(3);
    UniformRandomProvider[] references = new UniformRandomProvider[words.length];
    for (int k = 0; k < words.length; k++) {
      references[k] = xoroshiro(seeds.nextLong(), seeds.nextLong());
    }
    for (int roll = 0; roll < 100; roll++) {
      many.roll(words);
      for (int k = 0; k < words.length; k++) {
        assertThat(words[k]).isEqualTo(references[k].nextLong() >>> 1);
      }
    }
  }

  @Test
  void neighbouringSeedsReplicatesAndPurposesStartDifferently() {
    Dice dice = new Dice();
    Set<Long> starts = new HashSet<>();
    for (int seed = 0; seed < 50; seed++) {
      for (int replicate = 0; replicate < 50; replicate++) {
        for (Dice.Purpose purpose : Dice.Purpose.values()) {
          dice.seed(seed, replicate, purpose);
          starts.add(dice.nextLong());
        }
      }
    }
    assertThat(starts).hasSize(50 * 50 * Dice.Purpose.values().length);
  }

  @Test
  void doublesAndIntegersAreUniform() {
    Dice dice = dice(4);
    assertContinuous("double", dice::nextDouble, x -> x);
    assertDiscrete("below 7", () -> dice.nextInt(7), 6, k -> (k + 1) / 7.0);
    // Without the rejections, these remainders would come in the ratio 3 : 3 : 2.
    assertDiscrete("remainder", () -> dice.nextInt(3 << 29) % 3, 2, k -> (k + 1) / 3.0);
  }

  @Test
  void tossesComeUpWithTheirChance() {
    Dice dice = dice(5);
    for (double chance : new double[] {0.05, 0.5, 0.7}) {
      assertDiscrete(
          "toss " + chance, () -> dice.toss(Dice.odds(chance)), 1, k -> k == 0 ? 1 - chance : 1);
    }
    assertThat(draw(() -> dice.toss(Dice.odds(0)))).containsOnly(0);
    assertThat(draw(() -> dice.toss(Dice.odds(1)))).containsOnly(1);
  }

  @Test
  void exponentialsAndTheirSumsFollowTheirLaws() {
    Dice dice = dice(6);
    assertContinuous(
        "exponential", dice::exponential, ExponentialDistribution.of(1)::cumulativeProbability);
    assertThat(dice.gamma(0)).isZero();
    for (int shape : new int[] {1, 2, 3, 4, 30, 1024}) {
      assertContinuous(
          "gamma " + shape,
          () -> dice.gamma(shape),
          GammaDistribution.of(shape, 1)::cumulativeProbability);
    }
  }

  @Test
  void orderStatisticsFollowTheBetaLaw() {
    Dice dice = dice(7);
    for (int[] pair : new int[][] {{1, 1}, {1, 9}, {9, 9}, {3, 7}, {100, 1024}}) {
      int k = pair[0];
      int count = pair[1];
      assertContinuous(
          k + " of " + count,
          () -> dice.orderStatistic(k, count),
          BetaDistribution.of(k, count + 1 - k)::cumulativeProbability);
    }
  }

  @Test
  void binomialsFollowTheirLaw() {
    Dice dice = dice(8);
    for (int count : new int[] {1, 2, 13, 1024}) {
      for (double chance : new double[] {0.01, 0.5, 0.9}) {
        assertDiscrete(
            count + " at " + chance,
            () -> dice.binomial(count, chance),
            count,
            BinomialDistribution.of(count, chance)::cumulativeProbability);
      }
      assertThat(dice.binomial(count, 0)).isZero();
      assertThat(dice.binomial(count, 1)).isEqualTo(count);
    }
    assertThat(dice.binomial(0, 0.5)).isZero();
  }

  private static Dice dice(long seed) {
    Dice dice = new Dice();
    dice.seed(seed, 0, Dice.Purpose.COURSE);
    return dice;
  }

  /** The seeding of {@link Dice}, with the SplitMix64 of Commons RNG for its mixing. */
  private static UniformRandomProvider reference(long seed, long replicate, int purpose) {
    long left = splitMix(seed + GOLDEN * purpose);
    long right = replicate ^ splitMix(left);
    long first = left ^ splitMix(right);
    return xoroshiro(first, right ^ splitMix(first));
  }

  private static long splitMix(long state) {
    return RandomSource.SPLIT_MIX_64.create(state).nextLong();
  }

  private static UniformRandomProvider xoroshiro(long first, long second) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(new long[] {first, second});
  }

  private static double[] draw(DoubleSupplier sampler) {
    return DoubleStream.generate(sampler).limit(DRAWS).toArray();
  }

  private static void assertContinuous(
      String name, DoubleSupplier sampler, DoubleUnaryOperator law) {
    double[] shares = DoubleStream.of(draw(sampler)).sorted().map(law).toArray();
    double distance = 0;
    for (int k = 0; k < DRAWS; k++) {
      distance = Math.max(distance, Math.abs(shares[k] - (k + 0.5) / DRAWS));
    }
    assertThat(distance).as(name).isLessThan(TOLERANCE);
  }

  private static void assertDiscrete(
      String name, IntSupplier sampler, int most, IntToDoubleFunction law) {
    int[] counts = new int[most + 1];
    IntStream.generate(sampler).limit(DRAWS).forEach(value -> counts[value]++);
    double distance = 0;
    double seen = 0;
    for (int k = 0; k <= most; k++) {
      seen += counts[k];
      distance = Math.max(distance, Math.abs(seen / DRAWS - law.applyAsDouble(k)));
    }
    assertThat(distance).as(name).isLessThan(TOLERANCE);
  }
}
