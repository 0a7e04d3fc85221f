package org.fastspread.core.formats.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.fastspread.core.formats.input.Units;
import org.fastspread.core.network.UnionFind;
import org.fastspread.core.support.Monitor;

/**
 * A k-d tree over places as points on the unit sphere, where the poles and the date line are
 * nothing special. The straight chord orders pairs as the great circle does, so the tree searches
 * by chord, and the haversine formula has the last word.
 *
 * <p>Places on a projected map are points in a plane, and there the chord is the distance.
 *
 * <p>The tree is implicit: a range of {@code order} has its root in the middle.
 */
final class SpatialIndex {
  static final double EARTH_RADIUS_KM = 6371.0088;

  private final double[] latitudes;
  private final double[] longitudes;
  private final double[] cosines;
  private final double[][] points;
  private final int[] order;

  /** The box around the range whose root is at a position: three lows, then three highs. */
  private final double[] boxes;

  private final Monitor monitor;
  private final boolean flat;

  /** The coordinates are latitudes and longitudes if the units are degrees. */
  SpatialIndex(double[] north, double[] east, Units units, Monitor monitor) {
    this.monitor = monitor;
    flat = units != Units.DEGREES;
    int count = north.length;
    latitudes = Arrays.stream(north).map(Math::toRadians).toArray();
    longitudes = Arrays.stream(east).map(Math::toRadians).toArray();
    cosines = Arrays.stream(latitudes).map(StrictMath::cos).toArray();
    points = new double[3][count];
    for (int i = 0; i < count; i++) {
      points[0][i] =
          flat ? units.toKm(east[i] - east[0]) : cosines[i] * StrictMath.cos(longitudes[i]);
      points[1][i] =
          flat ? units.toKm(north[i] - north[0]) : cosines[i] * StrictMath.sin(longitudes[i]);
      points[2][i] = flat ? 0 : StrictMath.sin(latitudes[i]);
    }
    order = IntStream.range(0, count).toArray();
    boxes = new double[6 * count];
    build(0, count);
  }

  int size() {
    return order.length;
  }

  double kilometres(int a, int b) {
    if (flat) {
      // To the micrometre, so that equal steps of a grid are equal.
      return Math.rint(Math.sqrt(between(a, b)) * 1e9) / 1e9;
    }
    double north = StrictMath.sin(Math.abs(latitudes[a] - latitudes[b]) / 2);
    double east = StrictMath.sin(Math.abs(longitudes[a] - longitudes[b]) / 2);
    double haversine = north * north + cosines[a] * cosines[b] * east * east;
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /** Visits each pair that is at most this far apart, once. */
  void forEachPair(double radiusKm, PlacePair.PairVisitor visitor) {
    // The margin, of 6 mm, covers the rounding of both formulas.
    double chord =
        (flat ? radiusKm : 2 * Math.sin(Math.min(radiusKm / EARTH_RADIUS_KM, Math.PI) / 2)) + 1e-9;
    for (int position = 0; position < order.length; position++) {
      monitor.checkCancelled();
      pairsAfter(position, 0, order.length, chord * chord, radiusKm, visitor);
    }
  }

  /** A minimum spanning tree, by Borůvka's method: each round joins every group to its nearest. */
  List<PlacePair> spanningTree() {
    Groups groups = new Groups();
    List<PlacePair> tree = new ArrayList<>();
    while (tree.size() < order.length - 1) {
      groups.startRound();
      for (int place : order) {
        monitor.checkCancelled();
        groups.search(place, groups.root(place), 0, order.length);
      }
      for (int group = 0; group < order.length; group++) {
        if (groups.joinNearest(group)) {
          tree.add(pair(groups.from[group], groups.to[group]));
        }
      }
    }
    return tree;
  }

  PlacePair pair(int a, int b) {
    return PlacePair.of(a, b, kilometres(a, b));
  }

  /** The pairs of a place and its nearest others. */
  List<PlacePair> nearest(int place, int count) {
    PriorityQueue<PlacePair> found = new PriorityQueue<>(PlacePair.BY_DISTANCE.reversed());
    searchNearest(place, count, 0, order.length, found);
    return found.stream().map(near -> pair(near.a(), near.b())).toList();
  }

  /** The pairs found hold squared chords, with the farthest on top. */
  private void searchNearest(
      int place, int count, int low, int high, PriorityQueue<PlacePair> found) {
    int middle = (low + high) >>> 1;
    if (low >= high || (found.size() == count && toBox(place, middle) >= found.element().km())) {
      return;
    }
    if (order[middle] != place) {
      found.add(PlacePair.of(place, order[middle], between(place, order[middle])));
      if (found.size() > count) {
        found.remove();
      }
    }
    boolean upperFirst = isUpperNearer(place, low, middle, high);
    searchNearest(place, count, upperFirst ? middle + 1 : low, upperFirst ? high : middle, found);
    searchNearest(place, count, upperFirst ? low : middle + 1, upperFirst ? middle : high, found);
  }

  private boolean isUpperNearer(int place, int low, int middle, int high) {
    return middle + 1 < high
        && toBox(place, (middle + 1 + high) >>> 1) < toBox(place, (low + middle) >>> 1);
  }

  private void pairsAfter(
      int position,
      int low,
      int high,
      double chordSquared,
      double radiusKm,
      PlacePair.PairVisitor visitor) {
    int middle = (low + high) >>> 1;
    int place = order[position];
    if (low >= high || high <= position + 1 || toBox(place, middle) > chordSquared) {
      return;
    }
    if (middle > position && between(place, order[middle]) <= chordSquared) {
      double km = kilometres(place, order[middle]);
      if (km <= radiusKm) {
        visitor.visit(place, order[middle], km);
      }
    }
    pairsAfter(position, low, middle, chordSquared, radiusKm, visitor);
    pairsAfter(position, middle + 1, high, chordSquared, radiusKm, visitor);
  }

  private void build(int low, int high) {
    if (low >= high) {
      return;
    }
    monitor.checkCancelled();
    int middle = (low + high) >>> 1;
    int box = 6 * middle;
    int widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int k = low; k < high; k++) {
        least = Math.min(least, points[axis][order[k]]);
        most = Math.max(most, points[axis][order[k]]);
      }
      boxes[box + axis] = least;
      boxes[box + 3 + axis] = most;
      widest = most - least > boxes[box + 3 + widest] - boxes[box + widest] ? axis : widest;
    }
    sort(low, high, points[widest], boxes[box + widest], boxes[box + 3 + widest]);
    build(low, middle);
    build(middle + 1, high);
  }

  /** Sorts a range by a coordinate cut to 30 bits. The boxes are exact, so the cut is harmless. */
  private void sort(int low, int high, double[] coordinate, double least, double most) {
    long[] keys = new long[high - low];
    for (int k = low; k < high; k++) {
      long step =
          most > least ? (long) ((coordinate[order[k]] - least) / (most - least) * (1 << 30)) : 0;
      keys[k - low] = step << 32 | order[k];
    }
    Arrays.sort(keys);
    for (int k = low; k < high; k++) {
      order[k] = (int) keys[k - low];
    }
  }

  private double between(int a, int b) {
    double sum = 0;
    for (double[] coordinate : points) {
      sum += (coordinate[a] - coordinate[b]) * (coordinate[a] - coordinate[b]);
    }
    return sum;
  }

  private double toBox(int place, int position) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double at = points[axis][place];
      double gap =
          Math.max(
              0, Math.max(boxes[6 * position + axis] - at, at - boxes[6 * position + 3 + axis]));
      sum += gap * gap;
    }
    return sum;
  }

  /** The connected groups so far, and for each the closest pair that leaves it. */
  private final class Groups {
    private final UnionFind sets = new UnionFind(order.length);
    private final int[] from = new int[order.length];
    private final int[] to = new int[order.length];
    private final double[] nearest = new double[order.length];

    /** The group of the range whose root is at a position, or -1 if it has several. */
    private final int[] onlyGroup = new int[order.length];

    void startRound() {
      Arrays.fill(nearest, Double.POSITIVE_INFINITY);
      label(0, order.length);
    }

    int root(int place) {
      return sets.find(place);
    }

    boolean joinNearest(int group) {
      if (Double.isInfinite(nearest[group]) || root(from[group]) == root(to[group])) {
        return false;
      }
      sets.join(from[group], to[group]);
      return true;
    }

    void search(int place, int group, int low, int high) {
      int middle = (low + high) >>> 1;
      if (low >= high || onlyGroup[middle] == group || toBox(place, middle) >= nearest[group]) {
        return;
      }
      int other = order[middle];
      if (root(other) != group && between(place, other) < nearest[group]) {
        nearest[group] = between(place, other);
        from[group] = place;
        to[group] = other;
      }
      boolean upperFirst = isUpperNearer(place, low, middle, high);
      search(place, group, upperFirst ? middle + 1 : low, upperFirst ? high : middle);
      search(place, group, upperFirst ? low : middle + 1, upperFirst ? middle : high);
    }

    private int label(int low, int high) {
      int middle = (low + high) >>> 1;
      int group = root(order[middle]);
      int lower = low < middle ? label(low, middle) : group;
      int upper = middle + 1 < high ? label(middle + 1, high) : group;
      onlyGroup[middle] = lower == group && upper == group ? group : -1;
      return onlyGroup[middle];
    }
  }
}
