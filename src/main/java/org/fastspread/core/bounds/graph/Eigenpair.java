package org.fastspread.core.bounds.graph;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * An estimate of an extreme solution of {@code L x = value · mass · x} on a connected graph, by
 * conjugate gradients on the Rayleigh quotient. It certifies nothing: it guides the search for
 * cuts, and tells {@link Inertia} which value to try.
 */
public record Eigenpair(double value, double[] vector) {
  private static final int MOST_ROUNDS = 400;
  private static final double TOLERANCE = 1e-5;
  private static final long SEED = 1;

  /** The second least. */
  public static Eigenpair second(Graph graph, double[] mass, WorkAllowance budget) {
    double[] start = noise(graph.size);
    int[] hops = graph.layersFromRim().hops();
    for (int node = 0; node < graph.size; node++) {
      start[node] += hops[node];
    }
    return improve(graph, mass, start, graph.strengths, 1, budget);
  }

  public static Eigenpair greatest(Graph graph, double[] mass, WorkAllowance budget) {
    return improve(graph, mass, noise(graph.size), mass, -1, budget);
  }

  private static double[] noise(int size) {
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(SEED);
    return random.doubles(size).toArray();
  }

  /** Lowers the quotient for sign 1, and raises it for sign -1. */
  private static Eigenpair improve(
      Graph graph, double[] mass, double[] x, double[] damping, int sign, WorkAllowance budget) {
    int n = graph.size;
    centre(x, mass);
    combine(x, 1 / Math.sqrt(dot(x, x, mass)), x, 0);
    double[] lx = new double[n];
    multiply(graph, x, lx);
    double value = dot(x, lx);
    double[] direction = new double[n];
    double[] step = new double[n];
    double[] lstep = new double[n];
    double[] gradient = new double[n];
    double lastSlope = Double.POSITIVE_INFINITY;
    for (int round = 0, calm = 0; round < MOST_ROUNDS && calm < 5; round++) {
      double slope = 0;
      double overlap = 0;
      for (int node = 0; node < n; node++) {
        double residual = lx[node] - value * mass[node] * x[node];
        overlap += residual * gradient[node];
        gradient[node] = residual / damping[node];
        slope += residual * gradient[node];
      }
      combine(direction, Math.max((slope - overlap) / lastSlope, 0), gradient, 1);
      lastSlope = slope;
      centre(direction, mass);
      combine(direction, 1, x, -dot(direction, x, mass));
      double length = Math.sqrt(dot(direction, direction, mass));
      if (!(length > 0 && slope > 1e-20 * value * value * mass[0] / damping[0])) {
        break;
      }
      combine(step, 0, direction, 1 / length);
      multiply(graph, step, lstep);
      double angle =
          StrictMath.atan2(-2 * sign * dot(x, lstep), sign * (dot(step, lstep) - value)) / 2;
      double cos = StrictMath.cos(angle);
      double sin = StrictMath.sin(angle);
      combine(x, cos, step, sin);
      combine(lx, cos, lstep, sin);
      double before = value;
      value = dot(x, lx);
      calm = Math.abs(before - value) < TOLERANCE * value ? calm + 1 : 0;
      if (!budget.spend(0.6 * graph.arcs() + 12.0 * n)) {
        break;
      }
    }
    return new Eigenpair(value, x);
  }

  private static void multiply(Graph graph, double[] x, double[] product) {
    for (int node = 0; node < graph.size; node++) {
      double sum = 0;
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        sum += graph.weights[arc] * (x[node] - x[graph.neighbours[arc]]);
      }
      product[node] = sum;
    }
  }

  private static void centre(double[] x, double[] mass) {
    double total = 0;
    for (double each : mass) {
      total += each;
    }
    double mean = dot(x, mass) / total;
    for (int node = 0; node < x.length; node++) {
      x[node] -= mean;
    }
  }

  private static void combine(double[] x, double keep, double[] y, double add) {
    for (int node = 0; node < x.length; node++) {
      x[node] = keep * x[node] + add * y[node];
    }
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int node = 0; node < x.length; node++) {
      sum += x[node] * y[node];
    }
    return sum;
  }

  private static double dot(double[] x, double[] y, double[] mass) {
    double sum = 0;
    for (int node = 0; node < x.length; node++) {
      sum += x[node] * y[node] * mass[node];
    }
    return sum;
  }
}
