package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.fastspread.core.bounds.graph.ConnectedPart;
import org.fastspread.core.bounds.graph.Eigenpair;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.Inertia;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;

/**
 * Floors and ceilings from eigenvalues of a connected graph's Laplacian. For any positive masses m,
 * the boundary of S lies between λ₂ and λ_max times {@code m(S) m(V - S) / m(V)}. Equal masses give
 * the classical bound; strengths as masses keep weak nodes from setting the floor for all sizes.
 * Only eigenvalues that {@link Inertia} has proved are used.
 */
final class Spectrum {
  /** An estimate of λ₂ lies above it, and far above where the iteration was slow. */
  private static final double[] SHARES_OF_ESTIMATE = {0.98, 0.85, 0.5, 0.2, 0.05, 0.01};

  private static final double[] MULTIPLES_OF_ESTIMATE = {1.02, 1.15};
  private static final double WORTHWHILE_GAIN = 1.03;

  private Spectrum() {}

  static void raise(ProfileCurve floor, ConnectedPart piece, WorkAllowance budget) {
    Graph graph = piece.graph();
    Inertia inertia = Inertia.of(graph);
    budget.spend(3 * graph.heapPass());
    if (!budget.covers(inertia.steps())) {
      return;
    }
    raise(floor, inertia, graph.strengths, piece.fiedler().value(), budget);
    if (budget.covers(inertia.steps())) {
      double[] equal = ones(graph.size);
      raise(
          floor, inertia, equal, Eigenpair.second(graph, equal, budget.share(0.2)).value(), budget);
    }
  }

  /** Tries ever smaller shares of an estimate, which may be wrong by any amount. */
  static void raise(
      ProfileCurve floor, Inertia inertia, double[] mass, double estimate, WorkAllowance budget) {
    IntToDoubleFunction shape = leastSpread(mass);
    for (double share : SHARES_OF_ESTIMATE) {
      double shift = share * estimate;
      double gain = floor.gainFrom(size -> shift * shape.applyAsDouble(size));
      if (!(gain > WORTHWHILE_GAIN && budget.covers(inertia.steps()))) {
        return;
      }
      OptionalDouble proved = inertia.secondAtLeast(shift, mass, budget);
      if (proved.isPresent()) {
        floor.raise(
            size -> Rounding.down(proved.getAsDouble() * shape.applyAsDouble(size)),
            ProfileSource.SPECTRUM);
        return;
      }
    }
  }

  static void lower(ProfileCurve ceiling, Graph graph, WorkAllowance budget) {
    Inertia inertia = Inertia.of(graph);
    if (!budget.covers(inertia.steps())) {
      return;
    }
    double[] equal = ones(graph.size);
    double estimate = Eigenpair.greatest(graph, equal, budget.share(0.2)).value();
    IntToDoubleFunction shape = leastSpread(equal);
    int half = ceiling.half();
    for (double multiple : MULTIPLES_OF_ESTIMATE) {
      double shift = multiple * estimate;
      if (!(shift * shape.applyAsDouble(half) < ceiling.at(half)
          && budget.covers(inertia.steps()))) {
        return;
      }
      OptionalDouble proved = inertia.greatestAtMost(shift, equal, budget);
      if (proved.isPresent()) {
        ceiling.lower(
            size -> Rounding.up(proved.getAsDouble() * shape.applyAsDouble(size)),
            ProfileSource.SPECTRUM);
        return;
      }
    }
  }

  /**
   * The least {@code m(S) m(V - S) / m(V)} by size. It is concave in m(S), so an extreme has it.
   */
  private static IntToDoubleFunction leastSpread(double[] mass) {
    int n = mass.length;
    double[] least = Strengths.leastSums(mass);
    double[] most = Strengths.greatestSums(mass);
    return size ->
        Math.min(
            least[size] * (most[n - size] / most[n]), least[n - size] * (most[size] / most[n]));
  }

  private static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }
}
