package org.fastspread.plugin.procedures.network;

import static org.neo4j.procedure.Mode.READ;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.export.GeoJsonExport;
import org.fastspread.core.formats.export.NetworkExport;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Network;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.NetworkKeys;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.procedures.simulation.SimulationRows.ArrivalRow;
import org.fastspread.plugin.procedures.simulation.StoredRun;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.networks.AttributeProperties;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** A network's nodes and links, as rows or as a file. */
public final class NetworkContentProcedures extends Procedures {
  private static final SortedMap<String, Function<AttributedNetwork, Stream<String>>> EXPORTS =
      new TreeMap<>(
          Map.of(
              "graphml",
              NetworkExport::graphml,
              "geojson",
              GeoJsonExport::of,
              "csv",
              NetworkExport::nodesCsv,
              "links",
              NetworkExport::linksCsv));

  public record NodeRow(String id, double strength, long degree, Map<String, Object> attributes) {}

  public record LinkRow(String source, String target, double weight) {}

  public record TextRow(String text) {}

  @Procedure(name = "spread.network.nodes", mode = READ)
  @Description("A network's nodes in node order, with their attributes.")
  public Stream<NodeRow> nodes(
      @Name("name") String name,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        NetworkKeys.NAMES,
        call -> {
          OpenNetwork open = call.open(name);
          Network network = open.network();
          return IntStream.range(0, network.nodeCount())
              .mapToObj(
                  node ->
                      new NodeRow(
                          network.id(node),
                          network.strength(node),
                          network.degree(node),
                          open.attributes(node)));
        });
  }

  @Procedure(name = "spread.network.links", mode = READ)
  @Description("A network's links, one for each pair.")
  public Stream<LinkRow> links(
      @Name("name") String name,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(configuration, NetworkKeys.NAMES, call -> links(call.open(name).network()));
  }

  private static Stream<LinkRow> links(Network network) {
    int[] offsets = network.offsets();
    return IntStream.range(0, network.nodeCount())
        .boxed()
        .flatMap(
            node ->
                IntStream.range(offsets[node], offsets[node + 1])
                    .filter(arc -> network.neighbours()[arc] > node)
                    .mapToObj(
                        arc ->
                            new LinkRow(
                                network.id(node),
                                network.id(network.neighbours()[arc]),
                                network.weights()[arc])));
  }

  @Procedure(name = "spread.network.export", mode = READ)
  @Description("A network, with a run's results per node, as the lines of GraphML, GeoJSON or CSV.")
  public Stream<TextRow> export(
      @Name("name") String name,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        Config.names(NetworkKeys.NAMES, List.of("format", "runId")),
        call -> {
          var writer =
              call.config().has("format")
                  ? call.config().pick("format", EXPORTS)
                  : (Function<AttributedNetwork, Stream<String>>) NetworkExport::graphml;
          return writer.apply(withResults(call, call.open(name))).map(TextRow::new);
        });
  }

  private AttributedNetwork withResults(Call call, OpenNetwork open) {
    Map<String, Map<String, Attribute>> attributes = new HashMap<>();
    for (int node = 0; node < open.network().nodeCount(); node++) {
      call.monitor().checkCancelled();
      Map<String, Attribute> own = new LinkedHashMap<>();
      open.attributes(node)
          .forEach((key, value) -> own.put(key, AttributeProperties.fromProperty(value)));
      attributes.put(open.network().id(node), own);
    }
    if (call.config().has("runId")) {
      Job run = StoredRun.done(call, call.config().text("runId"));
      if (!run.network().equals(open.name())) {
        throw call.config()
            .error("runId", "names a run on another network, '" + run.network() + "'.");
      }
      for (ArrivalRow row : StoredRun.arrivals(this, run)) {
        Map<String, Attribute> own = attributes.get(row.id());
        if (own != null) {
          row.asMap().entrySet().stream()
              .filter(column -> column.getValue() instanceof Double)
              .forEach(
                  column ->
                      own.put(
                          column.getKey(), AttributeProperties.fromProperty(column.getValue())));
        }
      }
    }
    return new AttributedNetwork(open.network(), attributes, List.of(), List.of());
  }
}
