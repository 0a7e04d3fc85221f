package org.fastspread.core.history.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Finds the node that a cell means: by its id, else by its id as a spreadsheet or a typist changes
 * it (in case, accents or leading zeros), else by its name.
 */
public final class PlaceIndex {
  private static final int MOST_SUGGESTED_FROM = 50_000;

  private final Network network;
  private final Network whole;
  private final IntFunction<@Nullable String> names;
  private @Nullable Map<String, List<String>> byLooseId;
  private @Nullable Map<String, List<String>> byName;

  /**
   * @param network the part of {@code whole} that counts
   * @param names the name of a node of {@code network}; asked only if a cell is no id
   */
  public PlaceIndex(Network network, Network whole, IntFunction<@Nullable String> names) {
    this.network = network;
    this.whole = whole;
    this.names = names;
  }

  /** The node with this id, or -1 if it lies outside the part that counts. */
  int node(String id) {
    return network.indexOf(id);
  }

  String id(int node) {
    return network.id(node);
  }

  boolean isId(String cell) {
    return whole.indexOf(cell) >= 0;
  }

  /** The ids that the cell may stand for. More than one are namesakes. */
  List<String> candidates(String cell) {
    // Our own CSV files put an apostrophe before an id that looks like a formula.
    for (String id : List.of(cell, NetworkDraft.normal(cell), cell.replaceFirst("^'", ""))) {
      if (isId(id)) {
        return List.of(id);
      }
    }
    if (byLooseId == null || byName == null) {
      byLooseId = index(whole, whole::id, PlaceIndex::loose);
      byName = index(network, names, ColumnNames::key);
    }
    List<String> named = byName.getOrDefault(ColumnNames.key(cell), List.of());
    return named.size() > 1 ? named : byLooseId.getOrDefault(loose(cell), named);
  }

  /** Continues a sentence about a cell that stands for no node, or for several. */
  String refusal(String cell) {
    List<String> namesakes = candidates(cell);
    if (!namesakes.isEmpty()) {
      return "%s may be any of %s. Give the id."
          .formatted(Phrases.quote(cell), Phrases.list(namesakes));
    }
    List<String> ids =
        IntStream.range(0, Math.min(network.nodeCount(), MOST_SUGGESTED_FROM))
            .mapToObj(network::id)
            .toList();
    String hint = Suggestions.didYouMean(cell, ids);
    return "%s is not a place of the network.%s A place with no links needs a `nodeTable` when the network is loaded."
        .formatted(
            Phrases.quote(cell),
            hint.isEmpty()
                ? " Its ids are like " + Phrases.list(ids.stream().limit(3).toList()) + "."
                : hint);
  }

  private static Map<String, List<String>> index(
      Network nodes, IntFunction<@Nullable String> text, Function<String, String> simplified) {
    Map<String, List<String>> index = new HashMap<>();
    for (int node = 0; node < nodes.nodeCount(); node++) {
      String own = text.apply(node);
      String key = own == null ? "" : simplified.apply(own);
      if (!key.isEmpty()) {
        index.computeIfAbsent(key, unused -> new ArrayList<>()).add(nodes.id(node));
      }
    }
    return index;
  }

  /** Signs and points within a number stay, since 1.5 is not 15. */
  private static String loose(String id) {
    return id.matches("[-+.,\\d]++")
        ? id.replaceFirst("^0+(?=\\d)", "").replaceFirst("\\.0$", "")
        : String.join(" ", ColumnNames.words(id));
  }
}
