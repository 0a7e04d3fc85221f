package org.fastspread.plugin.store.jobs;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.model.CurvePoint;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.support.ConflictException;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * A run's replicates and curve, as one array per column. They have a node of their own, so that
 * returning a run in a query stays cheap.
 */
public final class RunDetails {
  /** An outcome is stored as its position here, so the list may only grow at its end. */
  private static final List<Replicate.Outcome> OUTCOMES =
      List.of(
          Replicate.Outcome.FIXATION, Replicate.Outcome.EXTINCTION, Replicate.Outcome.TIME_LIMIT);

  private RunDetails() {}

  static void write(Transaction tx, Job run, RunResult result) {
    Node node = tx.createNode(Schema.DETAIL);
    run.node().createRelationshipTo(node, Schema.HAS_DETAIL);
    List<Replicate> all = result.replicates();
    node.setProperty("firstReplicate", all.get(0).index());
    node.setProperty(
        "outcome", all.stream().mapToLong(one -> OUTCOMES.indexOf(one.outcome())).toArray());
    node.setProperty("flips", all.stream().mapToLong(Replicate::flips).toArray());
    node.setProperty("introductions", all.stream().mapToLong(Replicate::introductions).toArray());
    column(node, "time", all, Replicate::time);
    column(node, "cost", all, Replicate::cost);
    column(node, "firstIntroduction", all, Replicate::firstIntroduction);
    column(node, "curveTime", result.curve(), CurvePoint::time);
    column(node, "curveMean", result.curve(), CurvePoint::mean);
    column(node, "curveP05", result.curve(), CurvePoint::p05);
    column(node, "curveP25", result.curve(), CurvePoint::p25);
    column(node, "curveP50", result.curve(), CurvePoint::p50);
    column(node, "curveP75", result.curve(), CurvePoint::p75);
    column(node, "curveP95", result.curve(), CurvePoint::p95);
  }

  static <T> void column(Node node, String key, List<T> rows, ToDoubleFunction<T> value) {
    node.setProperty(key, rows.stream().mapToDouble(value).toArray());
  }

  public static Stream<Replicate> replicates(Job run) {
    Node node = detail(run);
    long first = StoredProperties.integer(node, "firstReplicate");
    long[] outcome = StoredProperties.integers(node, "outcome");
    long[] flips = StoredProperties.integers(node, "flips");
    long[] introductions = StoredProperties.integers(node, "introductions");
    double[] time = StoredProperties.numbers(node, "time");
    double[] cost = StoredProperties.numbers(node, "cost");
    double[] firstIntroduction = StoredProperties.numbers(node, "firstIntroduction");
    return IntStream.range(0, time.length)
        .mapToObj(
            k ->
                new Replicate(
                    first + k,
                    OUTCOMES.get((int) outcome[k]),
                    time[k],
                    cost[k],
                    flips[k],
                    introductions[k],
                    firstIntroduction[k]));
  }

  public static Stream<CurvePoint> curve(Job run) {
    Node node = detail(run);
    double[][] c =
        Stream.of("Time", "Mean", "P05", "P25", "P50", "P75", "P95")
            .map(name -> StoredProperties.numbers(node, "curve" + name))
            .toArray(double[][]::new);
    return IntStream.range(0, c[0].length)
        .mapToObj(
            k -> new CurvePoint(c[0][k], c[1][k], c[2][k], c[3][k], c[4][k], c[5][k], c[6][k]));
  }

  static Node detail(Job run) {
    return run.outgoing(Schema.HAS_DETAIL).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new ConflictException(
                    "The :SpreadRunDetail node of run %s was deleted. Repeat the run from its configuration."
                        .formatted(run.id())))
        .getEndNode();
  }
}
