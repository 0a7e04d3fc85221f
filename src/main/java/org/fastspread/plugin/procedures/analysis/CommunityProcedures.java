package org.fastspread.plugin.procedures.analysis;

import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.network.Quotient;
import org.fastspread.core.support.ConflictException;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.NetworkKeys;
import org.fastspread.plugin.config.Range;
import org.fastspread.plugin.gds.Communities;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code spread.communities.*} */
public final class CommunityProcedures extends Procedures {
  private static final String DEFAULT_PROPERTY = "communityId";
  private static final List<String> KEYS =
      Config.names(List.of("resolution", "randomSeed"), NetworkKeys.NAMES);

  public record MemberRow(String id, long communityId) {}

  public record CommunityLinkRow(
      long source, long target, double weight, long sourceSize, long targetSize) {}

  public record CommunityWriteRow(
      long communityCount,
      double modularity,
      List<Long> sizes,
      long nodePropertiesWritten,
      Map<String, Object> configuration) {}

  @Procedure(name = "spread.communities.stream", mode = READ)
  @Description("Each node's community, by Leiden. Community 0 is the largest.")
  public Stream<MemberRow> stream(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        KEYS,
        call -> {
          Network graph = call.open(network).network();
          Partition communities = find(call, graph);
          return IntStream.range(0, graph.nodeCount())
              .mapToObj(node -> new MemberRow(graph.id(node), communities.partOf(node)));
        });
  }

  @Procedure(name = "spread.communities.links", mode = READ)
  @Description("The weight between each pair of linked communities, and inside each community.")
  public Stream<CommunityLinkRow> links(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return rows(
        configuration,
        KEYS,
        call -> {
          Network graph = call.open(network).network();
          Partition communities = find(call, graph);
          return Quotient.of(graph, communities).links().stream()
              .map(
                  link ->
                      new CommunityLinkRow(
                          link.source(),
                          link.target(),
                          link.weight(),
                          communities.size(link.source()),
                          communities.size(link.target())));
        });
  }

  @Procedure(name = "spread.communities.write", mode = WRITE)
  @Description("Writes each node's community as a property.")
  public Stream<CommunityWriteRow> write(
      @Name("network") String network,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        Config.names(KEYS, List.of("writeProperty")),
        call -> write(call, call.open(network)));
  }

  private static CommunityWriteRow write(Call call, OpenNetwork open) {
    Config config = call.config();
    String property = config.optionalText("writeProperty").orElse(DEFAULT_PROPERTY);
    config.setEcho("writeProperty", property);
    if (property.isBlank() || property.contains("\0") || open.dependsOn(property)) {
      throw config.error(
          "writeProperty",
          "is '%s', but must be a name that the network itself does not use.".formatted(property));
    }
    Network network = open.network();
    Partition communities = find(call, network);
    boolean mayOverwrite = config.has("writeProperty") || !open.isDefined();
    for (int node = 0; node < network.nodeCount(); node++) {
      call.monitor().checkCancelled();
      Long community = (long) communities.partOf(node);
      if (!mayOverwrite && !community.equals(open.node(node).getProperty(property, community))) {
        throw new ConflictException(
            "`writeProperty` is not given, and node '%s' already has a property '%s'. Name another property, or this one to overwrite it."
                .formatted(network.id(node), property));
      }
      open.node(node).setProperty(property, community);
    }
    return new CommunityWriteRow(
        communities.count(),
        Quotient.of(network, communities).modularity(),
        IntStream.range(0, communities.count())
            .mapToObj(part -> (long) communities.size(part))
            .toList(),
        network.nodeCount(),
        config.echo());
  }

  private static Partition find(Call call, Network network) {
    Config config = call.config();
    double resolution = config.number("resolution", Range.POSITIVE, Communities.DEFAULT_RESOLUTION);
    long seed =
        config.integer("randomSeed", Long.MIN_VALUE, Long.MAX_VALUE, Communities.DEFAULT_SEED);
    call.monitor().phase("Finding communities");
    return Communities.of(call.database(), network, resolution, seed, call.monitor());
  }
}
