package org.fastspread.plugin.procedures.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.profile.Bottleneck;
import org.fastspread.core.bounds.profile.Diagnosis;
import org.fastspread.core.network.Network;

/**
 * The row of {@code spread.diagnose}.
 *
 * @param klass the column "class". Neo4j names a column after its field, and Java forbids that
 *     name, so the build renames the field in the class file. No other class may refer to it.
 */
public record DiagnosisRow(
    String klass,
    String advice,
    Map<String, Object> evidence,
    List<Map<String, Object>> bottlenecks,
    Map<String, Object> configuration,
    List<String> reasons) {

  /** How the bottlenecks are shown. */
  record Listing(Network network, double beta, int count, long maxListed) {}

  static DiagnosisRow of(Diagnosis diagnosis, Listing listing, Map<String, Object> configuration) {
    List<Bottleneck> found = diagnosis.bottlenecks();
    return new DiagnosisRow(
        BoundsRows.word(diagnosis.kind()),
        diagnosis.advice(),
        entries(diagnosis.evidence()),
        IntStream.range(0, Math.min(found.size(), listing.count))
            .mapToObj(k -> entries(k + 1, found.get(k), listing))
            .toList(),
        configuration,
        diagnosis.reasons());
  }

  private static Map<String, Object> entries(Diagnosis.Evidence evidence) {
    return Map.of(
        "nodeCount", (long) evidence.nodeCount(),
        "componentCount", (long) evidence.componentCount(),
        "communityCount", (long) evidence.communityCount(),
        "medianStrength", evidence.medianStrength(),
        "expansionLow", evidence.expansionLow(),
        "expansionHigh", evidence.expansionHigh(),
        "easyThreshold", evidence.easyThreshold(),
        "width", evidence.width(),
        "wideThreshold", evidence.wideThreshold(),
        "islandShare", evidence.islandShare());
  }

  private static Map<String, Object> entries(long rank, Bottleneck bottleneck, Listing listing) {
    Network network = listing.network;
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("rank", rank);
    entries.put("size", (long) bottleneck.nodes().length);
    entries.put("nodes", BoundsRows.ids(network, bottleneck.nodes(), listing.maxListed));
    entries.put("boundary", bottleneck.boundary());
    entries.put("linkCount", (long) bottleneck.links().size());
    entries.put(
        "links",
        bottleneck.links().stream()
            .limit(listing.maxListed)
            .map(
                link ->
                    Map.of(
                        "source", network.id(link.inside()),
                        "target", network.id(link.outside()),
                        "weight", link.weight()))
            .toList());
    entries.put("conductance", bottleneck.conductance());
    entries.put("delay", BoundsRows.finite(bottleneck.delay(listing.beta)));
    entries.put(
        "totalDelay",
        BoundsRows.finite(bottleneck.delay(listing.beta) * bottleneck.nodes().length));
    return entries;
  }
}
