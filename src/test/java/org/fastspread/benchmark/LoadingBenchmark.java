package org.fastspread.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.fastspread.core.formats.NetworkReader;
import org.fastspread.core.formats.input.ByteSource;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.testing.TestDatabase;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Times spread.network.load against parsing alone and against bare batched writes of the same
 * network, at two sizes a factor of ten apart. Arguments: the larger number of links (1,000,000),
 * and the rounds (2), of which the fastest counts.
 */
public final class LoadingBenchmark {
  private static final int BATCH = 10_000;
  private static final int LINKS_PER_NODE = 5;

  /** Seconds. */
  private record Times(int links, double parse, double load, double bare) {
    Times fastest(Times other) {
      return new Times(
          links,
          Math.min(parse, other.parse),
          Math.min(load, other.load),
          Math.min(bare, other.bare));
    }
  }

  private LoadingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    int links = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
    int rounds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 2;
    measure(links / 10, 2); // Warms the compiler up.
    Times large = measure(links, rounds);
    Times small = measure(links / 10, rounds);
    System.out.println(
        "| Links | Parsing | Load | Bare writes | Parsing ÷ load | Load ÷ bare writes |");
    System.out.println("|---|---|---|---|---|---|");
    for (Times times : List.of(small, large)) {
      System.out.printf(
          Locale.ROOT,
          "| %,d | %.2f s | %.2f s | %.2f s | %.2f | %.2f |%n",
          times.links,
          times.parse,
          times.load,
          times.bare,
          times.parse / times.load,
          times.load / times.bare);
    }
    System.out.printf(
        Locale.ROOT,
        "%nTen times the links take %.1f times as long to load.%n",
        large.load / small.load);
    System.exit(0);
  }

  private static Times measure(int links, int rounds) throws IOException {
    Path file = TestDatabase.importDirectory().resolve("links-" + links + ".csv");
    write(Generators.barabasiAlbert(links / LINKS_PER_NODE, LINKS_PER_NODE, 1), file);
    Times best = round(file, true);
    for (int round = 1; round < rounds; round++) {
      best = best.fastest(round(file, round % 2 == 0));
    }
    return best;
  }

  /** The order alternates, since whatever runs second finds a fuller database. */
  private static Times round(Path file, boolean bareFirst) {
    long start = System.nanoTime();
    Network network =
        NetworkReader.read(ByteSource.of(file), LoadOptions.DEFAULTS, Monitor.NONE).network();
    double parsing = (System.nanoTime() - start) / 1e9;
    double bare = bareFirst ? seconds(() -> writeBare(network)) : 0;
    double load = seconds(() -> load(file, network.linkCount()));
    return new Times(
        network.linkCount(), parsing, load, bareFirst ? bare : seconds(() -> writeBare(network)));
  }

  private static void load(Path file, int expectedLinks) {
    int links =
        TestDatabase.row(
                "CALL spread.network.load($name, $file)",
                Map.of(
                    "name", TestDatabase.unique("loading"), "file", file.getFileName().toString()))
            .get("linkCount")
            .asInt();
    if (links != expectedLinks) {
      throw new IllegalStateException(links + " links were loaded, not " + expectedLinks);
    }
  }

  /** The least that stores the network: no index, no checks, and no way back after a failure. */
  @SuppressWarnings({"deprecation", "removal"}) // Numeric ids are the fastest way to a node.
  private static void writeBare(Network network) {
    Label label = Label.label("Bare");
    RelationshipType type = RelationshipType.withName("BARE");
    long[] ids = new long[network.nodeCount()];
    for (int node = 0; node < ids.length; ) {
      try (Transaction tx = TestDatabase.graph().beginTx()) {
        for (int end = Math.min(ids.length, node + BATCH); node < end; node++) {
          Node stored = tx.createNode(label);
          stored.setProperty("id", network.id(node));
          ids[node] = stored.getId();
        }
        tx.commit();
      }
    }
    int[] neighbours = network.neighbours();
    for (int arc = 0, node = 0; arc < neighbours.length; ) {
      try (Transaction tx = TestDatabase.graph().beginTx()) {
        for (int written = 0; written < BATCH && arc < neighbours.length; arc++) {
          while (arc >= network.offsets()[node + 1]) {
            node++;
          }
          if (neighbours[arc] > node) {
            tx.getNodeById(ids[node])
                .createRelationshipTo(tx.getNodeById(ids[neighbours[arc]]), type)
                .setProperty("weight", network.weights()[arc]);
            written++;
          }
        }
        tx.commit();
      }
    }
  }

  /** A CSV file with a header and weights of four decimals, in random order. */
  private static void write(Network network, Path file) throws IOException {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        if (network.neighbours()[arc] > node) {
          rows.add(
              node
                  + ","
                  + network.neighbours()[arc]
                  + ",0."
                  + (1000 + random.nextInt(9000))
                  + "\n");
        }
      }
    }
    Collections.shuffle(rows, random);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("source,target,weight\n");
      for (String row : rows) {
        out.write(row);
      }
    }
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
