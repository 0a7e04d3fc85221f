package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fastspread.core.control.Control;

/**
 * Successive halving (Karnin, Koren and Somekh, 2013): each round gets an equal share of the
 * replicates and drops the worse half of the field, so that the contenders get most of them.
 */
final class Race {
  private static final int FEWEST_REPLICATES = 3;

  private Race() {}

  record Finisher<T>(T entrant, Sample sample) {}

  /** The entrant with the lowest score; in ties the earliest. */
  static <T> Finisher<T> winner(
      List<T> entrants,
      Function<T, Control> control,
      ToDoubleFunction<Sample> score,
      Pilot pilot,
      int replicates) {
    int rounds = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(entrants.size() - 1));
    List<Finisher<T>> field = new ArrayList<>();
    entrants.forEach(entrant -> field.add(new Finisher<>(entrant, Sample.EMPTY)));
    for (int round = 0; round < rounds; round++) {
      int each = Math.max(FEWEST_REPLICATES, replicates / rounds / field.size());
      field.replaceAll(
          result ->
              new Finisher<>(
                  result.entrant,
                  result.sample.plus(pilot.sample(control.apply(result.entrant), each))));
      field.sort(Comparator.comparingDouble(result -> score.applyAsDouble(result.sample)));
      field.subList((field.size() + 1) / 2, field.size()).clear();
    }
    return field.get(0);
  }
}
