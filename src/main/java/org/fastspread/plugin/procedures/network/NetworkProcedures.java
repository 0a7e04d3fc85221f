package org.fastspread.plugin.procedures.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.neo4j.procedure.Mode.READ;
import static org.neo4j.procedure.Mode.WRITE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.DefineKeys;
import org.fastspread.plugin.config.GeneratorKeys;
import org.fastspread.plugin.config.LoadKeys;
import org.fastspread.plugin.procedures.Procedures;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.JsonProperties;
import org.fastspread.plugin.store.networks.AttributeProperties;
import org.fastspread.plugin.store.networks.GraphReader;
import org.fastspread.plugin.store.networks.GraphShape;
import org.fastspread.plugin.store.networks.LeftOutLinks;
import org.fastspread.plugin.store.networks.NetworkEntry;
import org.fastspread.plugin.store.networks.NetworkFacts;
import org.fastspread.plugin.store.networks.NetworkSlot;
import org.fastspread.plugin.store.networks.Snapshot;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Making, listing and dropping networks. */
public final class NetworkProcedures extends Procedures {
  private static final List<String> REPLACING = List.of("replace", "discardRuns");

  @Procedure(name = "spread.network.load", mode = WRITE)
  @Description("Loads a network from a file in the import directory, or from a file's bytes.")
  public Stream<NetworkRow> load(
      @Name("name") String name,
      @Name("source") Object source,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        Config.names(LoadKeys.NAMES, REPLACING),
        call -> {
          LoadOptions options = LoadKeys.read(call.config(), call.imports()::resolve);
          ByteSource file = source(call, source);
          call.monitor().phase("Reading the file");
          return store(
              call,
              name,
              "loaded",
              () -> NetworkReader.read(file, options, call.monitor().slice(0, 0.1)));
        });
  }

  @Procedure(name = "spread.network.inspect", mode = READ)
  @Description("Shows how a file would be read, and what is doubtful about it. Stores nothing.")
  public Stream<InspectionRow> inspect(
      @Name("source") Object source,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration, Config.names(LoadKeys.NAMES, REPLACING), call -> inspect(call, source));
  }

  private static InspectionRow inspect(Call call, Object source) {
    LoadOptions options = LoadKeys.read(call.config(), call.imports()::resolve);
    REPLACING.forEach(key -> call.config().flag(key, false));
    call.monitor().checkCancelled();
    return InspectionRow.of(
        NetworkReader.inspect(source(call, source), options, call.monitor()), call.config().echo());
  }

  private static ByteSource source(Call call, Object source) {
    Optional<byte[]> bytes = Config.bytesOf(source);
    if (bytes.isPresent()) {
      return ByteSource.of(bytes.get());
    } else if (source instanceof String file) {
      return ByteSource.of(call.imports().resolve(file));
    } else if (source instanceof List<?> || source instanceof Map<?, ?>) {
      Map<String, Object> graph = new HashMap<>();
      (source instanceof Map<?, ?> map ? map : Map.of("links", source))
          .forEach((key, value) -> graph.put(key.toString(), value));
      return ByteSource.of(JsonProperties.write(graph).getBytes(UTF_8)).named("`source`");
    }
    throw new InvalidInputException(
        "`source` must be the name of a file in the import directory, a file's bytes, or a list of links.");
  }

  @Procedure(name = "spread.network.generate", mode = WRITE)
  @Description("Generates a model network, such as 'ring', 'twoBlocks' or 'barabasiAlbert'.")
  public Stream<NetworkRow> generate(
      @Name("name") String name,
      @Name("model") String model,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        Config.names(GeneratorKeys.names(model), REPLACING),
        call -> {
          GeneratorKeys.Blueprint blueprint = GeneratorKeys.read(model, call.config());
          call.requireMemory(blueprint.bytes(), "Make the network smaller");
          call.monitor().phase("Generating");
          return store(
              call, name, "generated", () -> AttributedNetwork.bare(blueprint.make().get()));
        });
  }

  private static NetworkRow store(
      Call call, String name, String kind, Supplier<AttributedNetwork> make) {
    try (NetworkSlot slot = call.claim(name, call.config().flag("replace", false))) {
      AttributedNetwork made = make.get();
      NetworkEntry entry =
          new NetworkEntry(
              name,
              kind,
              GraphShape.stored(name),
              NetworkFacts.of(made.network()),
              AttributeProperties.warnings(made),
              made.doubts(),
              call.config().echo());
      call.monitor().phase("Writing nodes and links");
      slot.store(entry, made, call.monitor().slice(0.1, 1));
      return NetworkRow.of(entry);
    }
  }

  @Procedure(name = "spread.network.define", mode = WRITE)
  @Description("Makes existing nodes and relationships a network, without copying them.")
  public Stream<NetworkRow> define(
      @Name("name") String name,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        Config.names(DefineKeys.NAMES, REPLACING),
        call -> {
          GraphShape shape = DefineKeys.read(call.config(), tx);
          Set<DoubtKind> confirmed = LoadKeys.confirmed(call.config());
          try (NetworkSlot slot = call.claim(name, call.config().flag("replace", false))) {
            Snapshot read = GraphReader.read(tx, shape, call.monitor());
            LeftOutLinks leftOut = LeftOutLinks.of(tx, shape, call.monitor());
            NetworkEntry entry =
                new NetworkEntry(
                    name,
                    "defined",
                    shape,
                    NetworkFacts.of(read.network()),
                    Stream.concat(leftOut.warnings().stream(), read.warnings().stream()).toList(),
                    leftOut.doubts(confirmed),
                    call.config().echo());
            slot.define(entry);
            return NetworkRow.of(entry);
          }
        });
  }

  @Procedure(name = "spread.network.list", mode = READ)
  @Description("All networks, by name.")
  public Stream<NetworkRow> list() {
    return rows(Map.of(), List.of(), call -> call.networks().list().stream().map(NetworkRow::of));
  }

  @Procedure(name = "spread.network.get", mode = READ)
  @Description("One network.")
  public Stream<NetworkRow> get(@Name("name") String name) {
    return row(Map.of(), List.of(), call -> NetworkRow.of(call.networks().get(name)));
  }

  @Procedure(name = "spread.network.drop", mode = WRITE)
  @Description("Removes a network and, with discardRuns, its runs. A user's own graph stays.")
  public Stream<NetworkRow> drop(
      @Name("name") String name,
      @Name(value = "configuration", defaultValue = "{}") Map<String, Object> configuration) {
    return row(
        configuration,
        List.of("discardRuns"),
        call -> {
          try (NetworkSlot slot = call.claim(name, true)) {
            return NetworkRow.of(slot.drop());
          }
        });
  }
}
