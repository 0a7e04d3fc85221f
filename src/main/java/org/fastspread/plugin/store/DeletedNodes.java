package org.fastspread.plugin.store;

import java.util.function.Function;
import java.util.stream.Stream;
import org.neo4j.graphdb.NotFoundException;

/** Reads take no locks, so a node that a scan has found may be deleted before it is read. */
public final class DeletedNodes {
  private DeletedNodes() {}

  /** Reads each node, and leaves out those that have gone. */
  public static <N, T> Stream<T> map(Stream<N> nodes, Function<N, T> read) {
    return nodes.flatMap(
        node -> {
          try {
            return Stream.of(read.apply(node));
          } catch (NotFoundException gone) {
            return Stream.empty();
          }
        });
  }
}
