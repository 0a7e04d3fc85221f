package org.fastspread.plugin.store.jobs;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.World;
import org.fastspread.plugin.store.StoredProperties;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * What a replay needs to know beyond a run's configuration: the draws of its fit, which may be
 * dropped, and digests of its costs and sizes, which may be edited.
 */
public final class RunWorld {
  private RunWorld() {}

  static void write(Job run, World world) {
    Node detail = RunDetails.detail(run);
    StoredProperties.set(detail, "costDigest", digest(world.costs()));
    StoredProperties.set(detail, "sizeDigest", digest(world.sizes()));
    if (!world.draws().isEmpty()) {
      RunDetails.column(detail, "drawBeta", world.draws(), Draw::beta);
      RunDetails.column(detail, "drawSpeed", world.draws(), Draw::speed);
      RunDetails.column(detail, "drawBackground", world.draws(), Draw::background);
    }
  }

  /** Empty unless the run was made under a fit. */
  public static List<Draw> draws(Job run) {
    Node detail = RunDetails.detail(run);
    if (!detail.hasProperty("drawBeta")) {
      return List.of();
    }
    double[] beta = StoredProperties.numbers(detail, "drawBeta");
    double[] speed = StoredProperties.numbers(detail, "drawSpeed");
    double[] background = StoredProperties.numbers(detail, "drawBackground");
    return IntStream.range(0, beta.length)
        .mapToObj(k -> new Draw(beta[k], speed[k], background[k]))
        .toList();
  }

  /** The key whose property no longer has the values that the run saw, if there is one. */
  public static Optional<String> editedKey(Job run, World now) {
    Node detail = RunDetails.detail(run);
    if (!Objects.equals(StoredProperties.optionalText(detail, "costDigest"), digest(now.costs()))) {
      return Optional.of("costProperty");
    }
    return Objects.equals(StoredProperties.optionalText(detail, "sizeDigest"), digest(now.sizes()))
        ? Optional.empty()
        : Optional.of("sizeProperty");
  }

  private static @Nullable String digest(double @Nullable [] values) {
    if (values == null) {
      return null;
    }
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    return UUID.nameUUIDFromBytes(bytes.array()).toString();
  }
}
