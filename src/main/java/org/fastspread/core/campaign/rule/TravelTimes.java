package org.fastspread.core.campaign.rule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * How long a spread from each node takes to reach each of a few <em>landmarks</em>, which stand for
 * all nodes. A time is the mean over samples of a spread that never loses, plus a part of its
 * standard deviation, since a takeover waits for the unlucky.
 *
 * <p>Every prefix of the landmarks is spread over the network. There are at most 512, and as few as
 * 32 on large networks, so memory and work are linear in the size of the network.
 */
final class TravelTimes {
  static final float NEVER = 1e30f;

  /** The standard deviations that are added to a mean. */
  static final double CAUTION = 0.6;

  private static final int MOST_LANDMARKS = 512;
  private static final int FEWEST_LANDMARKS = 32;
  private static final int MOST_SAMPLES = 32;
  private static final int FEWEST_SAMPLES = 4;
  private static final int SAMPLES_FOR_LANDMARKS = 8;

  /** The nodes that all searches together may visit, unless the fewest need more. */
  private static final double VISITS = 1.4e7;

  /** The tables of one network. Threads wait for each other here, rather than all compute one. */
  private static final class TravelTimeCache {
    private @Nullable TravelTimes remote;
    private @Nullable TravelTimes typical;
    private double @Nullable [] typicalSizes;

    synchronized TravelTimes remote(Network network, Monitor monitor) {
      if (remote == null) {
        remote = new TravelTimes(network, null, monitor);
      }
      return remote;
    }

    synchronized TravelTimes typical(Network network, double @Nullable [] sizes, Monitor monitor) {
      if (typical == null || !Arrays.equals(sizes, typicalSizes)) {
        typical = new TravelTimes(network, bySize(network, sizes), monitor);
        typicalSizes = sizes;
      }
      return typical;
    }
  }

  private final double unit;
  private final int[] landmarks;
  private final float[][] times;
  private float span = 1;

  private TravelTimes(Network network, int @Nullable [] given, Monitor monitor) {
    int nodeCount = network.nodeCount();
    int count = landmarkCount(network);
    int affordable = Integer.highestOneBit((int) (VISITS / count / nodeCount));
    int samples = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, affordable));
    double strength =
        IntStream.range(0, nodeCount)
            .mapToDouble(network::strength)
            .filter(value -> value > 0)
            .sorted()
            .skip(network.linkCount() == 0 ? 0 : (nodeCount - network.components().count()) / 2)
            .findFirst()
            .orElse(1);
    unit = 1 / strength;
    landmarks =
        given != null
            ? given
            : remotest(network, count, Math.min(samples, SAMPLES_FOR_LANDMARKS), monitor);
    times = new float[nodeCount][landmarks.length];
    measure(draw(network, samples), monitor);
  }

  /**
   * For a full takeover: each landmark is the node that a spread from those before reaches last.
   */
  static TravelTimes remote(Network network, Monitor monitor) {
    return cache(network).remote(network, monitor);
  }

  /** For a partial takeover: the landmarks are a sample, in proportion to size. */
  static TravelTimes typical(Network network, double @Nullable [] sizes, Monitor monitor) {
    return cache(network).typical(network, sizes, monitor);
  }

  private static TravelTimeCache cache(Network network) {
    return network.derived(TravelTimeCache.class, unused -> new TravelTimeCache());
  }

  /** What a time of 1 here is at speed 1. */
  double unit() {
    return unit;
  }

  /** The longest time that is not never. */
  double span() {
    return span;
  }

  int[] landmarks() {
    return landmarks;
  }

  /** By landmark. Not a copy. */
  float[] from(int node) {
    return times[node];
  }

  private static int landmarkCount(Network network) {
    int affordable = (int) (VISITS / SAMPLES_FOR_LANDMARKS / network.nodeCount());
    return Math.min(
        network.nodeCount(), Math.max(FEWEST_LANDMARKS, Math.min(MOST_LANDMARKS, affordable)));
  }

  private PassageSample[] draw(Network network, int samples) {
    PassageSample[] drawn = new PassageSample[samples];
    Arrays.setAll(drawn, index -> new PassageSample(network, index, samples, unit));
    return drawn;
  }

  private int[] remotest(Network network, int count, int samples, Monitor monitor) {
    PassageSample[] drawn = draw(network, samples);
    ArrivalQueue queue = new ArrivalQueue();
    float[][] arrivals = new float[samples][network.nodeCount()];
    float[] total = new float[network.nodeCount()];
    int[] found = new int[count];
    int next = network.components().members(0)[0];
    // The spread from an arbitrary node only serves to find the first landmark.
    for (int k = -1; k < count; k++) {
      monitor.checkCancelled();
      Arrays.fill(total, 0);
      for (int sample = 0; sample < samples; sample++) {
        float[] arrival = arrivals[sample];
        if (k <= 0) {
          Arrays.fill(arrival, NEVER);
        }
        drawn[sample].spread(next, arrival, queue);
        for (int node = 0; node < total.length; node++) {
          total[node] += arrival[node];
        }
      }
      if (k >= 0) {
        found[k] = next;
      }
      for (int node = 0; node < total.length; node++) {
        next = total[node] > total[next] ? node : next;
      }
    }
    return found;
  }

  /** Steps through the nodes' cumulated sizes by the golden ratio. A large node may come twice. */
  private static int[] bySize(Network network, double @Nullable [] sizes) {
    int count = landmarkCount(network);
    int[] shuffled = Scramble.order(network.nodeCount(), Scramble::share);
    if (sizes == null) {
      return Arrays.copyOf(shuffled, count);
    }
    double[] upTo = new double[shuffled.length];
    for (int k = 0; k < upTo.length; k++) {
      upTo[k] = sizes[shuffled[k]] + (k == 0 ? 0 : upTo[k - 1]);
    }
    int[] sample = new int[Math.max(count, FEWEST_LANDMARKS)];
    for (int k = 0; k < sample.length; k++) {
      double at = (0.5 + k * 0.6180339887498949) % 1 * upTo[upTo.length - 1];
      int position = Arrays.binarySearch(upTo, at);
      sample[k] = shuffled[position < 0 ? -position - 1 : position];
    }
    return sample;
  }

  private void measure(PassageSample[] samples, Monitor monitor) {
    ArrivalQueue queue = new ArrivalQueue();
    float[] arrival = new float[times.length];
    double[] sums = new double[times.length];
    double[] squares = new double[times.length];
    for (int landmark = 0; landmark < landmarks.length; landmark++) {
      monitor.progress((double) landmark / landmarks.length);
      Arrays.fill(sums, 0);
      Arrays.fill(squares, 0);
      for (PassageSample sample : samples) {
        monitor.checkCancelled();
        Arrays.fill(arrival, NEVER);
        sample.spread(landmarks[landmark], arrival, queue);
        for (int node = 0; node < arrival.length; node++) {
          sums[node] += arrival[node];
          squares[node] += (double) arrival[node] * arrival[node];
        }
      }
      for (int node = 0; node < times.length; node++) {
        double mean = sums[node] / samples.length;
        double deviation = Math.sqrt(Math.max(0, squares[node] / samples.length - mean * mean));
        times[node][landmark] = (float) Math.min(NEVER, mean + CAUTION * deviation);
        span = mean < NEVER / 2 ? Math.max(span, times[node][landmark]) : span;
      }
    }
  }
}
