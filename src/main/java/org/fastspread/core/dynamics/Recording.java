package org.fastspread.core.dynamics;

import java.io.Serializable;
import java.util.Arrays;
import org.fastspread.core.dynamics.model.Scenario;

/**
 * What one replicate adds to the curve and to the results per node.
 *
 * <p>The count of novel nodes is sampled at multiples of a power of two, which doubles whenever the
 * samples run out. The coarsest grid of a run is therefore part of every other.
 */
final class Recording implements FlipListener, Serializable {
  private static final long serialVersionUID = 1L;

  static final int SAMPLES = 144;

  private final int[] counts = new int[SAMPLES];
  private final double[] arrivals;
  private final int[] introductions;
  private double spacing;
  private double nextSample;
  private int sampled = 1;
  private int novelCount;

  Recording(Scenario scenario, boolean perNode) {
    novelCount = scenario.initial().length;
    counts[0] = novelCount;
    arrivals = new double[perNode ? scenario.network().nodeCount() : 0];
    introductions = new int[arrivals.length];
    if (perNode) {
      Arrays.fill(arrivals, Double.NaN);
      Arrays.stream(scenario.initial()).forEach(node -> arrivals[node] = 0);
    }
  }

  @Override
  public void flipped(double time, int node, boolean novel, boolean byControl) {
    if (time > nextSample) {
      sampleBefore(time);
    }
    novelCount += novel ? 1 : -1;
    if (arrivals.length > 0) {
      if (Double.isNaN(arrivals[node])) {
        arrivals[node] = time;
      }
      introductions[node] += byControl ? 1 : 0;
    }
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
  record Samples(int[] counts, int size, double spacing, int last) {
    /** The count at a time of this grid or a coarser one. */
    int at(double time) {
      double position = time == 0 ? 0 : time / spacing;
      return position < size ? counts[(int) position] : last;
    }
  }
}
