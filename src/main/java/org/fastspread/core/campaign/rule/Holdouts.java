package org.fastspread.core.campaign.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.rule.Belief.SpreadSource;

/** Picks the nodes that stand for what is left to take, and forecasts them. For one thread. */
final class Holdouts {
  /** Pockets are worked out when no more than one node in so many is left, or only few. */
  private static final int SMALL_SHARE = 4;

  private static final int FEW = 120;

  /** The times of pockets are too long wherever paths run side by side. */
  private static final double POCKET_SHARE = 0.85;

  private final Terrain terrain;
  private final Pockets pockets;
  private final int[] landmarks;
  private final BitSet isLandmark = new BitSet();

  Holdouts(Terrain terrain) {
    this.terrain = terrain;
    pockets = new Pockets(terrain);
    landmarks = terrain.travel.landmarks();
    Arrays.stream(landmarks).forEach(isLandmark::set);
  }

  /**
   * About so many, or fewer if few nodes are left.
   *
   * @param reach holdouts within this travel time of each other share one weight
   */
  Holdout[] of(Belief belief, int wanted, double reach) {
    int[] open =
        IntStream.range(0, landmarks.length)
            .filter(k -> !belief.lasting.get(landmarks[k]) && terrain.world.size(landmarks[k]) > 0)
            .limit(terrain.wantsAll() ? landmarks.length : wanted)
            .toArray();
    double[] sure = new double[open.length];
    // The background takes a node in the end, and its neighbours may be first.
    double unaided = terrain.pace / terrain.world.background();
    Arrays.fill(sure, Math.min(TravelTimes.NEVER, unaided));
    for (SpreadSource source : belief.sure) {
      float[] nearest = nearest(source.nodes(), open);
      for (int k = 0; k < open.length; k++) {
        sure[k] = Math.min(sure[k], Terrain.remaining(nearest[k], source.age()));
      }
    }
    int nodeCount = terrain.network.nodeCount();
    int left = nodeCount - belief.lasting.cardinality();
    boolean local = belief.isComplete() && left <= Math.max(FEW, nodeCount / SMALL_SHARE);
    if (local) {
      pockets.march(belief.lasting);
      for (int k = 0; k < open.length; k++) {
        sure[k] =
            Math.min(
                sure[k],
                Terrain.remaining(POCKET_SHARE * pockets.time(landmarks[open[k]]), belief.age));
      }
    }
    List<Holdout> holdouts = new ArrayList<>();
    double least = terrain.wantsAll() ? threshold(sure, wanted) : 0;
    for (int k = 0; k < open.length && holdouts.size() < wanted; k++) {
      if (sure[k] >= least) {
        holdouts.add(forecast(belief, open[k], sure[k]));
      }
    }
    if (reach > 0) {
      share(holdouts, reach);
    }
    if (local && terrain.wantsAll() && landmarks.length < nodeCount) {
      pockets.without(isLandmark, belief.lasting).stream()
          .map(pocket -> forecast(belief, pocket))
          .filter(holdout -> holdout.sureTime >= least)
          .sorted(Comparator.comparingDouble(holdout -> -holdout.sureTime))
          .limit(wanted / 2)
          .forEach(holdouts::add);
    }
    return holdouts.toArray(Holdout[]::new);
  }

  /** Nodes that are late together cost one release, or one wait, between them. */
  private void share(List<Holdout> holdouts, double reach) {
    int[] columns = holdouts.stream().mapToInt(holdout -> holdout.landmark).toArray();
    double factor = 1 / reach;
    for (Holdout holdout : holdouts) {
      float[] row = terrain.travel.from(holdout.node);
      double near = 1;
      for (int column : columns) {
        double ratio = row[column] * factor;
        if (ratio < 2 && column != holdout.landmark) {
          near += 1 / (1 + ratio * ratio * ratio * ratio);
        }
      }
      holdout.weight = 1 / near;
    }
  }

  /** Where there are too many landmarks, up to a third are dropped because they will fall soon. */
  private static double threshold(double[] times, int wanted) {
    if (times.length <= wanted) {
      return 0;
    }
    double[] sorted = times.clone();
    Arrays.sort(sorted);
    return sorted[Math.min(times.length - wanted, times.length / 3)];
  }

  private Holdout forecast(Belief belief, int landmark, double sureTime) {
    int node = landmarks[landmark];
    // However long it is overdue, a node that was just seen original has its own links to wait for.
    double least =
        belief.seen.get(node) && !belief.novel.get(node)
            ? Terrain.remaining(terrain.ownTime(node), belief.age)
            : 0;
    Holdout holdout =
        new Holdout(
            landmark,
            node,
            0,
            Math.max(sureTime, Math.min(least, terrain.pace / terrain.world.background())));
    for (SpreadSource source : belief.doubtful) {
      float time = TravelTimes.NEVER;
      for (int member : source.nodes()) {
        time = Math.min(time, terrain.travel.from(member)[landmark]);
      }
      double left = Terrain.remaining(time, source.age());
      holdout.add(
          time == 0 && source.age() <= belief.age ? 0 : Math.max(least, left), source.chance());
    }
    return holdout;
  }

  private Holdout forecast(Belief belief, Pockets.Pocket pocket) {
    double time = Terrain.remaining(pockets.time(pocket.last()), belief.age);
    double own = pocket.size() == 1 ? 0 : Math.min(time / 2, 2 * terrain.ownTime(pocket.last()));
    return new Holdout(-1, pocket.last(), own, time);
  }

  /** For each of these landmarks, the least travel time from any of the nodes. */
  private float[] nearest(int[] nodes, int[] open) {
    float[] least = new float[open.length];
    Arrays.fill(least, TravelTimes.NEVER);
    if (8 * open.length < landmarks.length) {
      for (int node : nodes) {
        float[] row = terrain.travel.from(node);
        for (int k = 0; k < open.length; k++) {
          least[k] = Math.min(least[k], row[open[k]]);
        }
      }
      return least;
    }
    float[] all = new float[landmarks.length];
    Arrays.fill(all, TravelTimes.NEVER);
    for (int node : nodes) {
      lower(all, terrain.travel.from(node));
    }
    for (int k = 0; k < open.length; k++) {
      least[k] = all[open[k]];
    }
    return least;
  }

  private static void lower(float[] least, float[] row) {
    for (int k = 0; k < least.length; k++) {
      least[k] = Math.min(least[k], row[k]);
    }
  }
}
