package org.fastspread.core.dynamics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fastspread.core.dynamics.model.Flip.Cause;
import org.fastspread.core.dynamics.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What one replicate adds to the curve, the results per node and the chances of sites.
 *
 * <p>The count of novel nodes, or the sum of their sizes, is sampled at multiples of a power of
 * two, which doubles whenever the samples run out. The coarsest grid of a run is therefore part of
 * every other.
 */
final class Recording implements FlipListener, Serializable {
  private static final long serialVersionUID = 1L;

  static final int SAMPLES = 144;

  private final double[] counts = new double[SAMPLES];
  private final ArrayList<int[]> sites = new ArrayList<>();

  /** Needed only while the replicate runs, so it does not travel with the result. */
  private final transient double @Nullable [] sizes;

  private final double[] arrivals;
  private final int[] introductions;
  private double spacing;
  private double nextSample;
  private int sampled = 1;
  private double novelCount;

  Recording(Scenario scenario, boolean perNode) {
    sizes = scenario.world().sizes();
    novelCount = Arrays.stream(scenario.initial()).mapToDouble(scenario.world()::size).sum();
    counts[0] = novelCount;
    arrivals = new double[perNode ? scenario.network().nodeCount() : 0];
    introductions = new int[arrivals.length];
    if (perNode) {
      Arrays.fill(arrivals, Double.NaN);
      Arrays.stream(scenario.initial()).forEach(node -> arrivals[node] = 0);
    }
  }

  @Override
  public void flipped(double time, int node, boolean novel, Cause cause) {
    if (time > nextSample) {
      sampleBefore(time);
    }
    double size = sizes == null ? 1 : sizes[node];
    novelCount += novel ? size : -size;
    if (time == 0) {
      counts[0] = novelCount;
    }

    if (novel && arrivals.length > 0) {
      if (Double.isNaN(arrivals[node])) {
        arrivals[node] = time;
      }
      if (cause == Cause.CONTROL) {
        introductions[node]++;
      }
    }
  }

  @Override
  public void released(int round, int[] chosen) {
    sites.add(chosen);
  }

  /** The sites of each round that was held. */
  List<int[]> sites() {
    return sites;
  }

  private void sampleBefore(double time) {
    double needed = spacingFor(time);
    if (spacing == 0) {
      spacing = needed;
    }
    for (; spacing < needed; spacing *= 2) {
      sampled = (sampled + 1) / 2;
      for (int k = 1; k < sampled; k++) {
        counts[k] = counts[2 * k];
      }
    }
    while (sampled * spacing < time) {
      counts[sampled++] = novelCount;
    }
    nextSample = sampled * spacing;
  }

  /** The least power of two whose grid covers a time. */
  static double spacingFor(double time) {
    double spacing = Math.scalb(1.0, Math.getExponent(time / SAMPLES));
    return spacing * SAMPLES < time ? 2 * spacing : spacing;
  }

  /** The count of novel nodes alone, which is all that the curve keeps. */
  Samples samples() {
    return new Samples(counts, sampled, spacing, novelCount);
  }

  /** NaN where a node was never novel. Empty unless results per node were asked for. */
  double[] arrivals() {
    return arrivals;
  }

  int[] introductions() {
    return introductions;
  }

  /** The first {@code size} counts, and the last one, which holds from then on. */
  record Samples(double[] counts, int size, double spacing, double last) {
    /** The count at a time of this grid or a coarser one. */
    double at(double time) {
      double position = time == 0 ? 0 : time / spacing;
      return position < size ? counts[(int) position] : last;
    }
  }
}
