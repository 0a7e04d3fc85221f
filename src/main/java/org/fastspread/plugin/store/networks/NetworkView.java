package org.fastspread.plugin.store.networks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;

/**
 * The part and the scale of a network that a call works on.
 *
 * @param alpha the largest strength after rescaling
 */
public record NetworkView(boolean largestOnly, OptionalDouble alpha) {
  public static final NetworkView WHOLE = new NetworkView(false, OptionalDouble.empty());

  private static final int MOST_KEPT = 3;

  /** The latest views of one network, so that what is derived from them lasts between calls. */
  private static final class CachedView {
    private final Map<NetworkView, Network> networks = new LinkedHashMap<>(MOST_KEPT, 1, true);

    synchronized Network get(NetworkView view, Network whole) {
      Network network = networks.computeIfAbsent(view, unused -> view.compute(whole));
      if (networks.size() > MOST_KEPT) {
        networks.remove(networks.keySet().iterator().next());
      }
      return network;
    }
  }

  Network of(Network whole) {
    return whole.derived(CachedView.class, unused -> new CachedView()).get(this, whole);
  }

  private Network compute(Network whole) {
    Network part =
        largestOnly && whole.components().count() > 1
            ? whole.induced(whole.components().members(0))
            : whole;
    if (alpha.isEmpty() || part.linkCount() == 0) {
      return part;
    }
    Network scaled = part.scaled(alpha.getAsDouble() / part.maxStrength());
    for (double weight : scaled.weights()) {
      if (weight == 0 || !Double.isFinite(scaled.totalWeight())) {
        throw new InvalidInputException(
            "`alpha` is %s, which takes weights out of the range of numbers. Choose one nearer 1."
                .formatted(alpha.getAsDouble()));
      }
    }
    return scaled;
  }
}
