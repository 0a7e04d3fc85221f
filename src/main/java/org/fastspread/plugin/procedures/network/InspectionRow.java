package org.fastspread.plugin.procedures.network;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fastspread.core.formats.Inspection;
import org.fastspread.core.formats.draft.Reading;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.plugin.store.networks.AttributeProperties;
import org.fastspread.plugin.store.networks.DoubtProperties;
import org.fastspread.plugin.store.networks.NetworkFacts;

/** The columns of a load, and how the file was read. The name is the file's. */
public record InspectionRow(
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
    List<Map<String, Object>> doubtDetails,
    String format,
    String layout,
    List<Map<String, Object>> columns,
    long recordCount,
    List<Map<String, Object>> firstLinks,
    Map<String, Object> preview) {
  private static final int FIRST_LINKS = 10;

  static InspectionRow of(Inspection inspection, Map<String, Object> configuration) {
    AttributedNetwork read = inspection.read();
    NetworkFacts facts = NetworkFacts.of(read.network());
    Reading reading = inspection.reading();
    return new InspectionRow(
        inspection.file(),
        facts.nodeCount(),
        facts.linkCount(),
        facts.componentCount(),
        facts.largestComponentSize(),
        facts.totalWeight(),
        AttributeProperties.warnings(read),
        facts.maxStrength(),
        "inspected",
        facts.fingerprint(),
        configuration,
        DoubtProperties.texts(read.doubts()),
        DoubtProperties.details(read.doubts()),
        reading.format().name().toLowerCase(Locale.ROOT),
        inspection.layout().label(),
        reading.columns().stream().map(InspectionRow::column).toList(),
        reading.records(),
        reading.firstRecords().stream()
            .limit(FIRST_LINKS)
            .map(link -> link(link, inspection.ids()))
            .toList(),
        NetworkPreview.of(read));
  }

  private static Map<String, Object> column(Reading.ReadColumn column) {
    return Map.of(
        "position",
        (long) column.position(),
        "name",
        column.name(),
        "role",
        column.role().name().toLowerCase(Locale.ROOT),
        "sample",
        column.examples());
  }

  private static Map<String, Object> link(Reading.ReadLink link, List<String> ids) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "source",
                ids.get(link.source()),
                "target",
                ids.get(link.target()),
                "weight",
                link.weight()));
    if (link.line() > 0) {
      values.put("line", (long) link.line());
    }
    return values;
  }
}
