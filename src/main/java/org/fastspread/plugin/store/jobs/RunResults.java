package org.fastspread.plugin.store.jobs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.dynamics.model.PerNode;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.network.NodeOrder;
import org.fastspread.plugin.store.JsonProperties;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** The results of runs and studies: properties of the run, and relationships to the nodes. */
public final class RunResults {
  private RunResults() {}

  /** What a run found at one node. The arrival is NaN where no replicate reached it. */
  public record AtNode(String id, double meanArrival, double introductions, double reachedShare) {}

  /** Stores the results, and marks the run as done. */
  public static void complete(Job job, OpenNetwork open, FinishedRun run) {
    Node node = job.node();
    write(node, run.result().summary());
    node.setProperty("computeMillis", run.computeMillis());
    if (!run.warnings().isEmpty()) {
      node.setProperty("warnings", run.warnings().toArray(String[]::new));
    }
    RunDetails.write(open.transaction(), job, run.result());
    RunWorld.write(job, run.scenario().world());
    RunSites.write(job, open, run);
    peakRates(run.scenario().control())
        .forEach(
            (target, rate) ->
                node.createRelationshipTo(open.node(target), Schema.CONTROLS)
                    .setProperty("rate", rate));
    PerNode perNode = run.result().perNode();
    node.setProperty("perNode", perNode != null);
    for (int k = 0; perNode != null && k < open.network().nodeCount(); k++) {
      Relationship reached = node.createRelationshipTo(open.node(k), Schema.REACHED);
      reached.setProperty("id", open.network().id(k));
      StoredProperties.set(reached, "meanArrival", perNode.meanArrival()[k]);
      reached.setProperty("introductions", perNode.introductions()[k]);
      reached.setProperty("reachedShare", perNode.reachedShare()[k]);
    }
    job.complete(open, run.configuration());
  }

  /** Stores each row as a run of the study, marks the study as done, and gives the runs. */
  public static List<Job> completeStudy(
      Job study, OpenNetwork open, Map<String, Object> configuration, List<StudyRow> rows) {
    JobStore jobs = new JobStore(open.transaction());
    for (int position = 0; position < rows.size(); position++) {
      StudyRow row = rows.get(position);
      Job run = jobs.create(new JobStore.JobDraft(open, null, row.run().configuration()));
      // Plain values also stand as properties, for queries.
      row.columns()
          .forEach(
              (key, value) -> {
                if (value instanceof String
                    || value instanceof Number
                    || value instanceof Boolean) {
                  run.node().setProperty(key, value);
                }
              });
      run.node().setProperty("label", row.label());
      run.node().setProperty("studyId", study.id());
      run.node().setProperty("studyColumns", JsonProperties.write(row.columns()));
      complete(run, open, row.run());
      study
          .node()
          .createRelationshipTo(run.node(), Schema.INCLUDES)
          .setProperty("position", (long) position);
    }
    study.complete(open, configuration);
    return study.runs();
  }

  /** The columns that its study gave a run. */
  public static Map<String, Object> studyColumns(Job run) {
    return JsonProperties.read(run.node(), "studyColumns");
  }

  /** Feedback and targeted control have no fixed nodes. */
  private static Map<Integer, Double> peakRates(Control control) {
    Map<Integer, Double> peaks = new HashMap<>();
    for (NodeRates rates : control.fixedRates()) {
      for (int k = 0; k < rates.nodes().length; k++) {
        peaks.merge(rates.nodes()[k], rates.rates()[k], Math::max);
      }
    }
    return peaks;
  }

  /** In node order; empty unless the run was made with {@code perNode}. */
  public static Optional<List<AtNode>> nodes(Job run) {
    if (!run.node().getProperty("perNode", false).equals(true)) {
      return Optional.empty();
    }
    List<AtNode> nodes =
        run.outgoing(Schema.REACHED).stream()
            .map(
                reached ->
                    new AtNode(
                        StoredProperties.text(reached, "id"),
                        StoredProperties.number(reached, "meanArrival"),
                        StoredProperties.number(reached, "introductions"),
                        StoredProperties.number(reached, "reachedShare")))
            .toList();
    Comparator<String> order = NodeOrder.of(nodes.stream().map(AtNode::id).toList());
    return Optional.of(nodes.stream().sorted(Comparator.comparing(AtNode::id, order)).toList());
  }

  public static List<String> warnings(Job run) {
    return List.of((String[]) run.node().getProperty("warnings", new String[0]));
  }

  public static long computeMillis(Job run) {
    return StoredProperties.integer(run.node(), "computeMillis");
  }

  private static void write(Node node, Summary summary) {
    node.setProperty("replicates", (long) summary.replicates());
    node.setProperty("fixationRate", summary.fixationRate());
    node.setProperty("flips", summary.flips());
    Summary.Outlook outlook = summary.outlook();
    node.setProperty("extinctionRate", outlook.extinctionRate());
    node.setProperty("failureChance", summary.failureChance());
    if (Double.isFinite(outlook.p50())) {
      node.setProperty("medianTime", outlook.p50());
    }
    if (Double.isFinite(outlook.p90())) {
      node.setProperty("p90Time", outlook.p90());
    }
    write(node, "meanCost", "cost", summary.cost());
    if (summary.time() != null) {
      write(node, "meanTime", "time", summary.time());
    }
    Summary.Quantiles q = summary.timeQuantiles();
    if (q != null) {
      node.setProperty("timeQuantiles", new double[] {q.p05(), q.p25(), q.p50(), q.p75(), q.p95()});
    }
  }

  private static void write(Node node, String mean, String prefix, Summary.Estimate estimate) {
    node.setProperty(mean, estimate.mean());
    if (!Double.isNaN(estimate.error())) {
      node.setProperty(prefix + "Error", estimate.error());
      node.setProperty(prefix + "Interval", new double[] {estimate.low(), estimate.high()});
    }
  }

  /** The statistics of a run that is done. */
  public static Summary summary(Job run) {
    Node node = run.node();
    double[] q = (double[]) node.getProperty("timeQuantiles", null);
    return new Summary(
        (int) StoredProperties.integer(node, "replicates"),
        StoredProperties.number(node, "fixationRate"),
        node.hasProperty("meanTime") ? estimate(node, "meanTime", "time") : null,
        q == null ? null : new Summary.Quantiles(q[0], q[1], q[2], q[3], q[4]),
        estimate(node, "meanCost", "cost"),
        StoredProperties.integer(node, "flips"),
        outlook(run));
  }

  /** Runs of format version 1 lack it, but hold the replicates that it comes from. */
  private static Summary.Outlook outlook(Job run) {
    Node node = run.node();
    if (node.hasProperty("extinctionRate")) {
      return new Summary.Outlook(
          StoredProperties.number(node, "extinctionRate"),
          orNever(node, "medianTime"),
          orNever(node, "p90Time"));
    }
    double unknown = Double.NaN;
    return run.outgoing(Schema.HAS_DETAIL).isEmpty()
        ? new Summary.Outlook(unknown, unknown, unknown)
        : Summary.of(RunDetails.replicates(run).toList()).outlook();
  }

  private static double orNever(Node node, String time) {
    return node.hasProperty(time) ? StoredProperties.number(node, time) : Double.POSITIVE_INFINITY;
  }

  private static Summary.Estimate estimate(Node node, String mean, String prefix) {
    double[] interval =
        (double[]) node.getProperty(prefix + "Interval", new double[] {Double.NaN, Double.NaN});
    return new Summary.Estimate(
        StoredProperties.number(node, mean),
        StoredProperties.number(node, prefix + "Error"),
        interval[0],
        interval[1]);
  }
}
