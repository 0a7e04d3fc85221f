package org.fastspread.core.planning.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds where a noisy, rising response meets its target. It brackets the place with small samples,
 * then spends larger ones on it. All samples count, through an isotonic fit.
 */
public final class Tuner {
  private static final int MOST_HALVINGS = 12;
  private static final int MOST_REFINEMENTS = 4;
  private static final double CLOSE = 0.15;
  private static final double FAR = 30;
  private static final double LEVEL_MARGIN = 1.2;

  /** The response as a multiple of its target, from so many replicates. */
  public interface Response {
    double at(double x, int replicates);
  }

  /** The positive values that may be tried, and the first. */
  public record Span(double least, double start, double most) {}

  private record Point(double logX, double response, double weight) {
    Point pooled(Point other) {
      double all = weight + other.weight;
      return new Point(
          (logX * weight + other.logX * other.weight) / all,
          (response * weight + other.response * other.weight) / all,
          all);
    }
  }

  private final Response response;
  private final double least;
  private final double most;
  private final List<Point> points = new ArrayList<>();

  private Tuner(Response response, Span span) {
    this.response = response;
    this.least = StrictMath.log(span.least);
    this.most = StrictMath.log(span.most);
  }

  /**
   * Where the response is 1, or the end of the span that comes nearest.
   *
   * @param replicates about how many to spend
   */
  public static double solve(Response response, Span span, int replicates) {
    Tuner tuner = new Tuner(response, span);
    int few = Math.max(2, replicates / 32);
    tuner.bracket(StrictMath.log(span.start), few);
    for (int step = 0; step < MOST_HALVINGS && !tuner.isClose(); step++) {
      tuner.probe(tuner.crossing(0.3), few);
    }
    int refinements = Math.max(1, Math.min(MOST_REFINEMENTS, replicates / 6));
    int parts = 7 * refinements * (refinements + 1) / 10;
    for (int step = 1; step <= refinements; step++) {
      int many = Math.max(few, replicates * step / Math.max(2, parts));
      tuner.probe(tuner.crossing(0), many);
      tuner.recheckLighterEnd(many / 2);
    }
    return Math.max(span.least, Math.min(span.most, StrictMath.exp(tuner.crossing(0))));
  }

  /**
   * The same, for a response that may level off above its target. Going ever lower would then buy
   * nothing but delay, so this gives the place where the response is a little above its level.
   */
  public static double solveOrLevelOff(Response response, Span span, int replicates) {
    double found = solve(response, span, replicates);
    if (found >= span.start / FAR) {
      return found;
    }
    double near = LEVEL_MARGIN * response.at(Math.max(span.least, found / FAR), replicates);
    return near <= 1 ? found : solve((x, count) -> response.at(x, count) / near, span, replicates);
  }

  /**
   * Steps as if the response were proportional, and ever faster if that does not do. It steps up
   * with care, since a strong control is slow to simulate.
   */
  private void bracket(double start, int replicates) {
    double logX = clamp(start);
    double value = probe(logX, replicates);
    boolean below = value < 1;
    double end = below ? most : least;
    for (double step = 0.35; logX != end; step = Math.min(1.6 * step, below ? 2 : 8)) {
      double proportional = value > 0 ? Math.abs(StrictMath.log(value)) : 0;
      double stride = Math.max(step, Math.min(proportional, below ? 1.2 : 8));
      logX = clamp(logX + (below ? stride : -stride));
      value = probe(logX, replicates);
      if ((value < 1) != below) {
        return;
      }
    }
  }

  private double probe(double logX, int replicates) {
    double value = Math.min(response.at(StrictMath.exp(logX), replicates), 1e9);
    points.add(new Point(logX, value, replicates));
    return value;
  }

  /** A lucky small sample at one end of the crossing would keep all later probes on its side. */
  private void recheckLighterEnd(int replicates) {
    List<Point> fit = isotonicFit();
    int above = firstAbove(fit);
    if (above > 0 && above < fit.size()) {
      Point end = fit.get(fit.get(above - 1).weight < fit.get(above).weight ? above - 1 : above);
      if (end.weight < replicates && Math.abs(end.response - 1) < CLOSE) {
        probe(end.logX, replicates);
      }
    }
  }

  private boolean isClose() {
    List<Point> fit = isotonicFit();
    int above = firstAbove(fit);
    return above == 0
        || above == fit.size()
        || fit.get(above).response - fit.get(above - 1).response < 2 * CLOSE;
  }

  /** Where the fit reaches 1, at least the margin's share of its segment away from either end. */
  private double crossing(double margin) {
    List<Point> fit = isotonicFit();
    int above = firstAbove(fit);
    if (above == 0 || above == fit.size()) {
      double edge = points.get(above == 0 ? 0 : points.size() - 1).logX;
      double miss = StrictMath.log(fit.get(Math.min(above, fit.size() - 1)).response);
      return clamp(edge - Math.max(-1, Math.min(1, miss)));
    }
    Point low = fit.get(above - 1);
    Point high = fit.get(above);
    double share = (1 - low.response) / (high.response - low.response);
    return low.logX + Math.max(margin, Math.min(1 - margin, share)) * (high.logX - low.logX);
  }

  /** Pools neighbours until the responses rise. */
  private List<Point> isotonicFit() {
    points.sort(Comparator.comparingDouble(Point::logX));
    List<Point> fit = new ArrayList<>();
    for (Point point : points) {
      Point block = point;
      while (!fit.isEmpty()
          && (last(fit).response >= block.response || last(fit).logX >= block.logX)) {
        block = block.pooled(fit.remove(fit.size() - 1));
      }
      fit.add(block);
    }
    return fit;
  }

  private static Point last(List<Point> fit) {
    return fit.get(fit.size() - 1);
  }

  private static int firstAbove(List<Point> fit) {
    return (int) fit.stream().filter(point -> point.response < 1).count();
  }

  private double clamp(double logX) {
    return Math.max(least, Math.min(most, logX));
  }
}
