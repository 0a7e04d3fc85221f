package org.fastspread.core.exact;

import java.util.Arrays;
import java.util.Optional;

/**
 * The expected reward until the goal, from every state: solves {@code v = reward + P v}.
 *
 * <p>P is the jump chain, in which a flip is a rise with chance at least β whatever the weights. So
 * stiff weights do not slow the iteration; they only spread the values over many orders of
 * magnitude. Gauss–Seidel sweeps find each value's magnitude, and rounds of iterative refinement
 * then correct all of them relative to it. Each round solves for the correction by BiCGSTAB (van
 * der Vorst, 1992), preconditioned with a sweep.
 */
final class RewardSolver {
  private static final int ROUNDS = 40;
  private static final int STEPS_PER_ROUND = 150;

  /** A round's aim for its residual, relative to the one that it started from. */
  private static final double REDUCTION = 1e-5;

  /** The last round is one that changes no value by more than this share, and leaves far less. */
  private static final double TOLERANCE = 1e-7;

  /** A relative residual that changes no digit. Smaller ones underflow when they are squared. */
  private static final double NEGLIGIBLE = 1e-60;

  private final MarkovChain chain;
  private final double[] zero;
  private final double[] scale;
  private final double[] correction;
  private final double[] residual;
  private final double[] shadow;
  private final double[] direction;
  private final double[] directionImage;
  private final double[] residualImage;

  RewardSolver(MarkovChain chain) {
    this.chain = chain;
    zero = new double[chain.size()];
    scale = zero.clone();
    correction = zero.clone();
    residual = zero.clone();
    shadow = zero.clone();
    direction = zero.clone();
    directionImage = zero.clone();
    residualImage = zero.clone();
  }

  /** The values, or nothing if double precision does not suffice. */
  Optional<double[]> solve(double[] rewards) {
    double[] values = new double[chain.size()];
    double growth;
    do {
      System.arraycopy(values, 0, correction, 0, values.length);
      chain.sweep(values, rewards);
      addScaled(correction, -1, values);
      rescale(values);
      growth = largest(correction);
    } while (growth > 0.5);
    double[] floor = values.clone();
    for (int round = 0; round < ROUNDS; round++) {
      chain.residual(values, rewards, shadow);
      Arrays.fill(residual, 0);
      chain.sweep(residual, shadow);
      boolean solved = correct();
      double change = largest(correction);
      if (!Double.isFinite(change)) {
        break;
      }
      // The sweeps rose towards the solution from below, so it lies above them.
      Arrays.setAll(values, state -> Math.max(values[state] + correction[state], floor[state]));
      if (solved && change < TOLERANCE) {
        return Optional.of(values);
      }
      rescale(values);
    }
    return Optional.empty();
  }

  /** Finds the correction for the residual, and says whether it met its aim. */
  private boolean correct() {
    Arrays.fill(correction, 0);
    System.arraycopy(residual, 0, shadow, 0, residual.length);
    System.arraycopy(residual, 0, direction, 0, residual.length);
    double aim = REDUCTION * largest(residual);
    if (aim < NEGLIGIBLE) {
      return true;
    }
    double rho = dot(shadow, residual);
    for (int step = 0; step < STEPS_PER_ROUND; step++) {
      apply(direction, directionImage);
      double alpha = rho / dot(shadow, directionImage);
      if (!Double.isFinite(alpha)) {
        return false;
      }
      addScaled(correction, alpha, direction);
      addScaled(residual, -alpha, directionImage);
      if (largest(residual) <= aim) {
        return true;
      }
      apply(residual, residualImage);
      double omega = dot(residualImage, residual) / dot(residualImage, residualImage);
      if (!Double.isFinite(omega)) {
        return false;
      }
      addScaled(correction, omega, residual);
      addScaled(residual, -omega, residualImage);
      if (largest(residual) <= aim) {
        return true;
      }
      double next = dot(shadow, residual);
      double kept = next / rho * alpha / omega;
      rho = next;
      for (int state = 0; state < direction.length; state++) {
        direction[state] =
            residual[state] + kept * (direction[state] - omega * directionImage[state]);
      }
    }
    return false;
  }

  /** The preconditioned operator: a vector less what a sweep makes of it. */
  private void apply(double[] vector, double[] image) {
    System.arraycopy(vector, 0, image, 0, vector.length);
    chain.sweep(image, zero);
    for (int state = 0; state < image.length; state++) {
      image[state] = vector[state] - image[state];
    }
  }

  private void rescale(double[] values) {
    Arrays.setAll(scale, state -> values[state] >= Double.MIN_NORMAL ? 1 / values[state] : 0);
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int state = 0; state < a.length; state++) {
      sum += (a[state] * scale[state]) * (b[state] * scale[state]);
    }
    return sum;
  }

  private double largest(double[] vector) {
    double largest = 0;
    for (int state = 0; state < vector.length; state++) {
      largest = Math.max(largest, Math.abs(vector[state] * scale[state]));
    }
    return largest;
  }

  private static void addScaled(double[] sum, double factor, double[] vector) {
    for (int state = 0; state < sum.length; state++) {
      sum[state] += factor * vector[state];
    }
  }
}
