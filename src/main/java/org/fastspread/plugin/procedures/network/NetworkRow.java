package org.fastspread.plugin.procedures.network;

import java.util.List;
import java.util.Map;
import org.fastspread.plugin.store.networks.DoubtProperties;
import org.fastspread.plugin.store.networks.NetworkEntry;
import org.fastspread.plugin.store.networks.NetworkFacts;

/** The columns that describe a network. */
public record NetworkRow(
    String name,
    long nodeCount,
    long linkCount,
    long componentCount,
    long largestComponentSize,
    double totalWeight,
    List<String> warnings,
    double maxStrength,
    String kind,
    String fingerprint,
    Map<String, Object> configuration,
    List<String> doubts,
    List<Map<String, Object>> doubtDetails) {

  static NetworkRow of(NetworkEntry entry) {
    NetworkFacts facts = entry.facts();
    return new NetworkRow(
        entry.name(),
        facts.nodeCount(),
        facts.linkCount(),
        facts.componentCount(),
        facts.largestComponentSize(),
        facts.totalWeight(),
        entry.warnings(),
        facts.maxStrength(),
        entry.kind(),
        facts.fingerprint(),
        entry.configuration(),
        DoubtProperties.texts(entry.doubts()),
        DoubtProperties.details(entry.doubts()));
  }
}
