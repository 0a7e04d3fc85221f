package org.fastspread.plugin.procedures.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fastspread.core.bounds.Bound;
import org.fastspread.core.bounds.Bound.Quantity;
import org.fastspread.core.bounds.Bound.Side;
import org.fastspread.core.bounds.Bounds;
import org.fastspread.core.bounds.profile.Profile;
import org.fastspread.core.network.Network;
import org.jspecify.annotations.Nullable;

/** The rows of {@link BoundsProcedures}. */
public final class BoundsRows {
  private BoundsRows() {}

  /** The brackets at one size. */
  public record ProfileRow(
      long size,
      double phiLow,
      double phiHigh,
      double etaLow,
      double etaHigh,
      String phiLowSource,
      String phiHighSource,
      String etaLowSource,
      String etaHighSource,
      @Nullable List<String> phiNodes,
      @Nullable List<String> etaNodes) {

    static ProfileRow of(Profile profile, int size, boolean witnesses, Network network) {
      Profile.Level level = profile.at(size);
      return new ProfileRow(
          size,
          level.phiLow().value(),
          level.phiHigh().value(),
          level.etaLow().value(),
          level.etaHigh().value(),
          level.phiLow().source(),
          level.phiHigh().source(),
          level.etaLow().source(),
          level.etaHigh().source(),
          witnesses ? ids(network, profile.lightestSet(size), size) : null,
          witnesses ? ids(network, profile.heaviestSet(size), size) : null);
    }
  }

  /** The best bounds, and all of them by name. */
  public record BoundsRow(
      @Nullable Double timeLower,
      @Nullable Double timeUpper,
      @Nullable Double costLower,
      @Nullable Double costUpper,
      List<Map<String, Object>> bounds,
      @Nullable List<Double> levelTimes,
      Map<String, Object> configuration,
      List<String> warnings) {

    static BoundsRow of(
        Bounds bounds, boolean perLevel, List<String> warnings, Map<String, Object> configuration) {
      return new BoundsRow(
          bounds.value(Quantity.TIME, Side.LOWER),
          bounds.value(Quantity.TIME, Side.UPPER),
          bounds.value(Quantity.COST, Side.LOWER),
          bounds.value(Quantity.COST, Side.UPPER),
          bounds.all().stream().map(bound -> entry(bound, bounds)).toList(),
          perLevel
              ? Arrays.stream(bounds.levelTimes()).mapToObj(BoundsRows::finite).toList()
              : null,
          configuration,
          warnings);
    }

    private static Map<String, Object> entry(Bound bound, Bounds all) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", bound.name());
      entry.put(
          "quantity",
          bound.quantity() == Quantity.LEVEL_TIME ? "levelTime" : word(bound.quantity()));
      entry.put("side", word(bound.side()));
      entry.put("value", bound.value());
      entry.put("reason", bound.reason());
      entry.put("conditionalValue", bound.conditionalValue());
      entry.put("best", all.best(bound.quantity(), bound.side()).equals(Optional.of(bound)));
      entry.put("description", bound.description());
      return entry;
    }
  }

  static List<String> ids(Network network, int[] nodes, long most) {
    return Arrays.stream(nodes).limit(most).mapToObj(network::id).toList();
  }

  static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
