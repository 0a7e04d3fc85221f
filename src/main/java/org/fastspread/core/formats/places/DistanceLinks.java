package org.fastspread.core.formats.places;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Kernel;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Units;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;

/** Turns a network whose weights are distances into one in which near means strong. */
public final class DistanceLinks {
  private DistanceLinks() {}

  public static Network weigh(Input input, NetworkDraft draft, Network distances) {
    LoadOptions.Places keys = input.options().places();
    if (draft.reading().firstRecords().stream().allMatch(link -> link.weight() == 1)
        && draft.layout() != Layout.MATRIX
        && draft.reading().column(ColumnRole.WEIGHT).isEmpty()) {
      throw input.keyError(
          "distances", "is true, but the links have no lengths. Name them with `weightColumn`.");
    }
    if (keys.units() == null) {
      input.warn("Took the distances to be in km. `units` chooses another unit.");
    }
    draft.reserve(100L * distances.linkCount(), 0);
    Units units = Objects.requireNonNullElse(keys.units(), Units.KM);
    double radius = Objects.requireNonNullElse(keys.radiusKm(), Double.POSITIVE_INFINITY);
    Set<PlacePair> chosen = new LinkedHashSet<>();
    List<PlacePair> all = new ArrayList<>();
    for (int node = 0; node < distances.nodeCount(); node++) {
      input.monitor().checkCancelled();
      int own = node;
      List<PlacePair> row =
          IntStream.range(distances.offsets()[node], distances.offsets()[node + 1])
              .mapToObj(
                  arc ->
                      PlacePair.of(
                          own, distances.neighbours()[arc], units.toKm(distances.weights()[arc])))
              .sorted(PlacePair.BY_DISTANCE)
              .toList();
      row.stream()
          .limit(Objects.requireNonNullElse(keys.neighbours(), row.size()))
          .filter(pair -> pair.km() <= radius)
          .forEach(chosen::add);
      row.stream().filter(pair -> pair.a() == own).forEach(all::add);
    }
    PlacePair.PairSource near = PlacePair.PairSource.of(chosen);
    PlacePair.PairSource pairs =
        keys.joinsParts() ? PlacePair.joined(input, distances.nodeCount(), near, all) : near;
    List<String> ids = IntStream.range(0, distances.nodeCount()).mapToObj(distances::id).toList();
    Kernel kernel = Objects.requireNonNullElse(keys.kernel(), Kernel.POWER);
    double[] masses =
        kernel == Kernel.GRAVITY
            ? KernelWeights.masses(
                input, draft, ids, keys.population() == null ? null : keys.population().text())
            : null;
    KernelWeights weights = new KernelWeights(input, draft, kernel);
    pairs.forEach(weights::measure);
    NetworkBuilder builder = new NetworkBuilder();
    ids.forEach(builder::node);
    weights.weigh(pairs, masses, builder::link);
    Network network = builder.build();
    if (Double.isInfinite(network.totalWeight())) {
      throw input.keyError("scaleKm", "and `exponent` give weights whose sum is not finite.");
    }
    return network;
  }
}
