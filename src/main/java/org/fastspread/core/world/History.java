package org.fastspread.core.world;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What was done and what was seen. Times never fall, and among equal times the order of the list is
 * the order of events. Immutable: nobody may change an entry's array or sets.
 */
public record History(List<Happening> entries) {
  public static final History EMPTY = new History(List.of());

  public History {
    entries = List.copyOf(entries);
    for (int k = 1; k < entries.size(); k++) {
      if (entries.get(k).time() < entries.get(k - 1).time()) {
        throw new IllegalArgumentException("A history must be in order of time");
      }
    }
  }

  /** A {@link Release} or a {@link Survey}. */
  public sealed interface Happening {
    double time();
  }

  /** Releases that were paid for. Whether they worked is not known. */
  public record Release(double time, int[] nodes) implements Happening {}

  /**
   * The findings of one time.
   *
   * @param seen the nodes that were looked at
   * @param novel those of them that were novel
   */
  public record Survey(double time, BitSet seen, BitSet novel) implements Happening {}

  /** This history and then one entry more. */
  public History then(Happening entry) {
    List<Happening> longer = new ArrayList<>(entries);
    longer.add(entry);
    return new History(longer);
  }

  public List<Release> releases() {
    return only(Release.class);
  }

  public List<Survey> surveys() {
    return only(Survey.class);
  }

  /** The price of all its releases. */
  public Purse spent(World world) {
    return releases().stream()
        .map(release -> Purse.priceOf(release.nodes(), world))
        .reduce(Purse.EMPTY, Purse::plus);
  }

  private <T extends Happening> List<T> only(Class<T> kind) {
    return entries.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
