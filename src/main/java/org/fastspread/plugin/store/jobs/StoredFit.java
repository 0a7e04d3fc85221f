package org.fastspread.plugin.store.jobs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.NotFoundException;
import org.fastspread.core.world.Draw;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.JsonProperties;
import org.fastspread.plugin.store.StoredProperties;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * What the key {@code fitId} stands for. A fit is a study with no runs: its one row is a property.
 *
 * @param network the name of the network on which it was made
 * @param fingerprint of that network at the time
 * @param timeUnit as the key has it
 * @param caution what a plan from this fit must repeat; null if it passed its backtest and settled
 */
public record StoredFit(
    String id,
    String network,
    String fingerprint,
    Draw estimate,
    List<Draw> draws,
    @Nullable String timeUnit,
    @Nullable String caution) {

  public static final String KIND = "fit";

  /** These columns also stand as properties, for queries. */
  private static final List<String> PLAIN =
      List.of("beta", "speed", "background", "timeUnit", "skill", "helped", "converged", "verdict");

  /** The fit with this id. Errors blame the key {@code fitId}. */
  public static StoredFit find(Transaction tx, String id) {
    Job study =
        new JobStore(tx)
            .find(id)
            .orElseThrow(
                () ->
                    new NotFoundException(
                        "`fitId` is '%s', but there is no such fit. spread.study.list() shows those that are stored."
                            .formatted(id)));
    if (study.type() != JobType.STUDY || !study.kind().equals(KIND)) {
      throw new InvalidInputException(
          "`fitId` is '%s', which is a %s and not a fit."
              .formatted(id, study.type() == JobType.RUN ? "run" : study.kind()));
    }
    Status status = study.settledStatus();
    if (status != Status.DONE) {
      throw new ConflictException(
          "`fitId` names a fit that is %s, and only one that is done has estimates."
              .formatted(status.word()));
    }
    Node node = study.node();
    double[] draws = StoredProperties.numbers(node, "draws");
    return new StoredFit(
        id,
        study.network(),
        study.fingerprint(),
        new Draw(
            StoredProperties.number(node, "beta"),
            StoredProperties.number(node, "speed"),
            StoredProperties.number(node, "background")),
        IntStream.range(0, draws.length / 3)
            .mapToObj(k -> new Draw(draws[3 * k], draws[3 * k + 1], draws[3 * k + 2]))
            .toList(),
        StoredProperties.optionalText(node, "timeUnit"),
        caution(node));
  }

  private static @Nullable String caution(Node node) {
    String verdict =
        node.getProperty("helped", false).equals(true)
            ? ""
            : "The fit's verdict: " + StoredProperties.text(node, "verdict");
    String unsettled =
        node.getProperty("converged").equals(true)
            ? ""
            : " The fit had not settled, so the ranges here may be too narrow.";
    String both = (verdict + unsettled).strip();
    return both.isEmpty() ? null : both;
  }

  /** A fit's columns and draws, ready to be stored. */
  public static StudyOutcome outcome(Map<String, Object> columns, List<Draw> draws) {
    return (Job study, OpenNetwork open, Map<String, Object> configuration) -> {
      Node node = study.node();
      PLAIN.forEach(key -> StoredProperties.set(node, key, columns.get(key)));
      double[] flat = new double[3 * draws.size()];
      for (int k = 0; k < draws.size(); k++) {
        flat[3 * k] = draws.get(k).beta();
        flat[3 * k + 1] = draws.get(k).speed();
        flat[3 * k + 2] = draws.get(k).background();
      }
      node.setProperty("draws", flat);
      node.setProperty("fitColumns", JsonProperties.write(columns));
      study.complete(open, configuration);
    };
  }

  /** The row of a fit that is done. */
  public static Map<String, Object> row(Job study) {
    Map<String, Object> row = new LinkedHashMap<>(JsonProperties.read(study.node(), "fitColumns"));
    row.put("fitId", study.id());
    row.put("studyId", study.id());
    return row;
  }
}
