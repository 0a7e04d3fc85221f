package org.fastspread.app.cli.session;

import static org.neo4j.driver.Values.parameters;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.fastspread.app.cli.print.TerminalText;
import org.fastspread.app.client.Database;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * Loads files, but not twice. A network's {@code loadedFrom} holds the digest of its file and the
 * fingerprint that it had then, so a change to either shows.
 */
public record Networks(Session session, Database database) {
  public Record get(String name) {
    return database.read("CALL spread.network.get($name)", parameters("name", name)).get(0);
  }

  /** The network of this file under a name derived from it. Nothing stored is replaced. */
  public Record reuseOrAdd(NetworkFile file) {
    return unchanged(file, null).orElseGet(() -> add(file));
  }

  private Record add(NetworkFile file) {
    Set<String> taken =
        database.read("MATCH (n:SpreadNetwork) RETURN n.name").stream()
            .map(row -> row.get(0).asString())
            .collect(Collectors.toSet());
    String name = file.stem();
    for (int number = 2; taken.contains(name); number++) {
      name = file.stem() + "-" + number;
    }
    Record network = load(file, name);
    if (!name.equals(file.stem())) {
      session
          .terminal()
          .note(
              "Loaded as '%s'. The stored network '%s' differs, and stays with its runs."
                  .formatted(name, file.stem()));
    }
    return network;
  }

  /** The network that this very file gave before, if it is still the same. */
  public Optional<Record> unchanged(NetworkFile file, @Nullable String name) {
    List<Record> candidates =
        database.read(
            """
            MATCH (n:SpreadNetwork)
            WHERE n.loadedFrom STARTS WITH $digest AND ($name IS NULL OR n.name = $name)
            RETURN n.name AS name, n.loadedFrom AS loadedFrom ORDER BY name""",
            parameters("digest", file.digest(), "name", name));
    for (Record candidate : candidates) {
      Record network = get(candidate.get("name").asString());
      if (origin(file, network).equals(candidate.get("loadedFrom").asString())) {
        session
            .terminal()
            .note(
                "%s is already loaded as '%s', and unchanged."
                    .formatted(file.path(), network.get("name").asString()));
        return Optional.of(network);
      }
    }
    return Optional.empty();
  }

  public Record load(NetworkFile file, String name) {
    String jobId = UUID.randomUUID().toString();
    Value keys = file.keys().put("jobId", jobId).value();
    Value call = parameters("name", name, "content", file.content(), "keys", keys);
    Record network =
        session.watch(
            "Loading",
            database,
            jobId,
            () -> database.write("CALL spread.network.load($name, $content, $keys)", call).get(0));
    database.write(
        "MATCH (n:SpreadNetwork {name: $name}) SET n.loadedFrom = $origin",
        parameters("name", name, "origin", origin(file, network)));
    return network;
  }

  /** How the file would be read. */
  public Record inspect(NetworkFile file) {
    String jobId = UUID.randomUUID().toString();
    Value call =
        parameters("content", file.content(), "keys", file.keys().put("jobId", jobId).value());
    return session.watch(
        "Reading",
        database,
        jobId,
        () -> database.read("CALL spread.network.inspect($content, $keys)", call).get(0));
  }

  private static String origin(NetworkFile file, Record network) {
    return file.digest() + ":" + network.get("fingerprint").asString();
  }

  /** The summary, and then the doubts. */
  public static String describe(Record network, OptionNames options) {
    return summary(network, options) + doubts(network, options);
  }

  /** A network's row in a sentence, and what was dropped, merged or guessed on the way in. */
  public static String summary(Record network, OptionNames options) {
    long components = network.get("componentCount").asLong();
    String summary =
        "Network '%s': %s, %s, total weight %s, %s."
            .formatted(
                network.get("name").asString(),
                TerminalText.count(network.get("nodeCount").asLong(), "place"),
                TerminalText.count(network.get("linkCount").asLong(), "link"),
                TerminalText.number(network.get("totalWeight").asDouble()),
                components == 1
                    ? "connected"
                    : "in " + TerminalText.count(components, "component"));
    List<String> doubts = network.get("doubts").asList(Value::asString, List.of());
    return TerminalText.paragraph("", summary)
        + network.get("warnings").asList(Value::asString).stream()
            .filter(warning -> !doubts.contains(warning))
            .map(warning -> TerminalText.paragraph("  - ", options.apply(warning)))
            .collect(Collectors.joining());
  }

  /** The doubts in a network's row, under a heading; empty if it has none. */
  public static String doubts(Record network, OptionNames options) {
    List<String> doubts =
        network
            .get("doubtDetails")
            .asList(
                doubt ->
                    TerminalText.paragraph(
                        "  ! ",
                        "%s [%s]"
                            .formatted(
                                options.apply(doubt.get("text").asString()),
                                doubt.get("code").asString())),
                List.of());
    return doubts.isEmpty()
        ? ""
        : TerminalText.paragraph(
                "",
                "The network may be wrong. Settle each doubt, or name it in --confirm if all is well:")
            + String.join("", doubts);
  }
}
