package org.fastspread.core.planning.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.fastspread.core.control.Control;

/**
 * Successive halving (Karnin, Koren and Somekh, 2013): each round gets an equal share of the
 * replicates and drops the worse half of the field, so that the contenders get most of them. Clear
 * losers go too, and the race ends as soon as one entrant is left.
 */
public final class Race {
  private static final int FEWEST_REPLICATES = 3;

  private Race() {}

  /** Judges samples. A lower score is better. */
  public interface Judge {
    double score(Sample sample);

    /** Whether more replicates would hardly change the order of these two. */
    default boolean isClearlyBehind(Sample sample, Sample leader) {
      return false;
    }
  }

  public record Finisher<T>(T entrant, Sample sample) {}

  /** The entrants in the order of their finish, the winner first; in ties the earliest. */
  public static <T> List<Finisher<T>> run(
      List<T> entrants, Function<T, Control> control, Judge judge, Pilot pilot, int replicates) {
    int rounds = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(entrants.size() - 1));
    List<Finisher<T>> order = new ArrayList<>();
    entrants.forEach(entrant -> order.add(new Finisher<>(entrant, Sample.EMPTY)));
    int left = order.size();
    do {
      List<Finisher<T>> field = order.subList(0, left);
      List<Sample> samples =
          pilot.samples(
              field.stream().map(Finisher::entrant).map(control).toList(),
              Math.max(FEWEST_REPLICATES, replicates / rounds / left));
      for (int k = 0; k < left; k++) {
        field.set(
            k, new Finisher<>(field.get(k).entrant, field.get(k).sample.plus(samples.get(k))));
      }
      field.sort(Comparator.comparingDouble(result -> judge.score(result.sample)));
      left = (left + 1) / 2;
      while (left > 1 && judge.isClearlyBehind(field.get(left - 1).sample, field.get(0).sample)) {
        left--;
      }
    } while (left > 1);
    return order;
  }
}
