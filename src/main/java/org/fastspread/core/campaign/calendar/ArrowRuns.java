package org.fastspread.core.campaign.calendar;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Draw;

/**
 * Runs of the process for every calendar at once.
 *
 * <p>For β ≥ 1/2, each direction of a link carries <em>copy</em> arrows at rate (1−β)·w, which give
 * the head the tail's state, and <em>add</em> arrows at rate (2β−1)·w, which make the head novel if
 * the tail is. Under the same arrows, the novel set from several releases is the union of their
 * novel sets. So a node keeps one bit for each possible release: a copy is an assignment, and an
 * add is an OR. The last bit stands for what is novel without any release.
 *
 * <p>A piece gives the bits of each target, at a time around the horizon. The number of arrows is
 * its mean, not a random one: the runs guide a search, and are never reported.
 *
 * @param times of the rounds, ascending. The bit of a release is round × sites + site.
 * @param count the number of runs, over which their ends are spread
 */
record ArrowRuns(
    Scenario scenario,
    double success,
    int[] sites,
    double[] times,
    int[] targets,
    double horizon,
    int count,
    long seed)
    implements Batch<long[]> {

  private static final double EARLIEST = 0.75;
  private static final double LATEST = 1.45;
  private static final int ARROWS_BETWEEN_CHECKS = 1 << 16;

  int freeBit() {
    return sites.length * times.length;
  }

  int words() {
    return freeBit() / Long.SIZE + 1;
  }

  /** The mean number of arrows in a run. */
  static double arrows(Scenario scenario, double horizon) {
    Network network = scenario.network();
    double links = 2 * scenario.beta() * scenario.world().speed() * network.totalWeight();
    return horizon * (links + scenario.world().background() * network.nodeCount());
  }

  @Override
  public Worker<long[]> worker() {
    return new ArrowWorker();
  }

  private final class ArrowWorker implements Worker<long[]> {
    private final Network network = scenario.network();
    private final int words = words();
    private final long[] bits = new long[network.nodeCount() * words];
    private final int[] tails = new int[network.neighbours().length];
    private final Dice dice = new Dice();
    private final DiscreteSampler arcs =
        Arrays.stream(network.weights()).allMatch(weight -> weight == network.weights()[0])
            ? () -> dice.nextInt(tails.length)
            : AliasMethodDiscreteSampler.of(dice, network.weights());

    ArrowWorker() {
      for (int node = 0; node < network.nodeCount(); node++) {
        Arrays.fill(tails, network.offsets()[node], network.offsets()[node + 1], node);
      }
    }

    @Override
    public long[] compute(long index, Runnable checkpoint) {
      dice.seed(seed, index, Dice.Purpose.COURSE);
      List<Draw> draws = scenario.possibleDraws();
      Draw draw = draws.get(dice.nextInt(draws.size()));
      double end = horizon * (EARLIEST + (LATEST - EARLIEST) * (index + 0.5) / count);
      Arrays.fill(bits, 0);
      Arrays.stream(scenario.initial()).forEach(node -> set(node, freeBit()));
      double now = 0;
      for (int round = 0; round < times.length && times[round] <= end; round++) {
        advance(draw, times[round] - now, checkpoint);
        now = times[round];
        for (int site = 0; site < sites.length; site++) {
          if (dice.nextDouble() < success) {
            set(sites[site], round * sites.length + site);
          }
        }
      }
      advance(draw, end - now, checkpoint);
      long[] reached = new long[targets.length * words];
      for (int k = 0; k < targets.length; k++) {
        System.arraycopy(bits, targets[k] * words, reached, k * words, words);
      }
      return reached;
    }

    private void set(int node, int bit) {
      bits[node * words + bit / Long.SIZE] |= 1L << bit;
    }

    private void advance(Draw draw, double duration, Runnable checkpoint) {
      double beta = Math.max(0.5, draw.beta());
      double unaided = draw.background() * network.nodeCount();
      double rate = 2 * beta * draw.speed() * network.totalWeight() + unaided;
      long adding = Dice.odds((2 * beta - 1) / beta);
      long arrows = Math.round(rate * duration);
      for (long arrow = 0; arrow < arrows; arrow++) {
        if (arrow % ARROWS_BETWEEN_CHECKS == 0) {
          checkpoint.run();
        }
        if (unaided > 0 && dice.nextDouble() * rate < unaided) {
          set(dice.nextInt(network.nodeCount()), freeBit());
          continue;
        }
        int arc = arcs.sample();
        int from = tails[arc] * words;
        int to = network.neighbours()[arc] * words;
        long kept = -(long) dice.toss(adding);
        for (int word = 0; word < words; word++) {
          bits[to + word] = (bits[to + word] & kept) | bits[from + word];
        }
      }
    }
  }
}
