package org.fastspread.core.world;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds the paper's process. Nobody may change the arrays.
 *
 * @param speed a link ticks at this many times its weight
 * @param background the rate at which each original node turns novel by itself, unpaid
 * @param costs the positive price of a release at each node; null if all are 1
 * @param sizes the population of each node, none negative and not all 0; null if all are 1
 * @param draws if there are any, each replicate takes one at random. The scenario's own β, speed
 *     and background are then the estimates by which sites are chosen.
 * @param timeline how times are shown, which changes no result
 * @param cautions doubts about the parameters, which every result must repeat
 */
public record World(
    double speed,
    double background,
    double @Nullable [] costs,
    double @Nullable [] sizes,
    List<Draw> draws,
    Timeline timeline,
    List<String> cautions) {

  /** With time that has no name. */
  public World(
      double speed,
      double background,
      double @Nullable [] costs,
      double @Nullable [] sizes,
      List<Draw> draws) {
    this(speed, background, costs, sizes, draws, Timeline.NONE, List.of());
  }

  /** The paper's own. */
  public static final World PLAIN = new World(1, 0, null, null, List.of());

  public double cost(int node) {
    return costs == null ? 1 : costs[node];
  }

  /** The least price among these nodes; infinite if there are none. */
  public double cheapest(int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(this::cost).min().orElse(Double.POSITIVE_INFINITY);
  }

  public double size(int node) {
    return sizes == null ? 1 : sizes[node];
  }

  public World withRates(double otherSpeed, double otherBackground) {
    return new World(otherSpeed, otherBackground, costs, sizes, draws, timeline, cautions);
  }

  public World withCosts(double @Nullable [] other) {
    return new World(speed, background, other, sizes, draws, timeline, cautions);
  }

  public World withSizes(double @Nullable [] other) {
    return new World(speed, background, costs, other, draws, timeline, cautions);
  }

  public World withDraws(List<Draw> other) {
    return new World(speed, background, costs, sizes, List.copyOf(other), timeline, cautions);
  }

  public World withTimeline(Timeline other) {
    return new World(speed, background, costs, sizes, draws, other, cautions);
  }

  public World withCaution(String caution) {
    List<String> more = Stream.concat(cautions.stream(), Stream.of(caution)).toList();
    return new World(speed, background, costs, sizes, draws, timeline, more);
  }
}
