package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A value and its source for each size of a set. A set and its complement have the same boundary,
 * so only the sizes up to half the nodes are kept. The empty set has the value 0.
 */
public final class ProfileCurve {
  final int nodeCount;
  private final double[] values;
  private final ProfileSource[] sources;

  ProfileCurve(int nodeCount, double value, ProfileSource source) {
    this.nodeCount = nodeCount;
    values = new double[nodeCount / 2 + 1];
    sources = new ProfileSource[values.length];
    Arrays.fill(values, 1, values.length, value);
    Arrays.fill(sources, source);
  }

  int half() {
    return nodeCount / 2;
  }

  public double at(int size) {
    return values[Math.min(size, nodeCount - size)];
  }

  ProfileSource source(int size) {
    return sources[Math.min(size, nodeCount - size)];
  }

  void set(int size, double value, ProfileSource source) {
    values[Math.min(size, nodeCount - size)] = value;
    sources[Math.min(size, nodeCount - size)] = source;
  }

  /** Takes the other value, asked for sizes up to half, wherever it is greater. */
  void raise(IntToDoubleFunction other, ProfileSource source) {
    for (int size = 1; size < values.length; size++) {
      double value = other.applyAsDouble(size);
      if (value > values[size] && Double.isFinite(value)) {
        set(size, value, source);
      }
    }
  }

  /** Takes the other value, asked for sizes up to half, wherever it is less. */
  void lower(IntToDoubleFunction other, ProfileSource source) {
    for (int size = 1; size < values.length; size++) {
      double value = other.applyAsDouble(size);
      if (value < values[size]) {
        set(size, value, source);
      }
    }
  }

  /** By what factor raising this floor to the other would shrink the sum of its reciprocals. */
  double gainFrom(IntToDoubleFunction other) {
    double before = 0;
    double after = 0;
    for (int size = 1; size < values.length; size++) {
      before += 1 / values[size];
      after += 1 / Math.max(values[size], other.applyAsDouble(size));
    }
    return before / after;
  }
}
