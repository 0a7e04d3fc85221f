package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Recording.Samples;
import org.fastspread.core.dynamics.model.CurvePoint;
import org.fastspread.core.dynamics.model.PerNode;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.dynamics.model.Summary.Quantiles;
import org.fastspread.core.dynamics.model.Tally;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link RunResult} from replicates in order. */
final class RunCollector {
  /** The curve and the chances of sites come from this many replicates at most. */
  static final int CURVE_REPLICATES = 10_000;

  /** A replicate, with its recording if one was needed. */
  record Observed(Replicate replicate, @Nullable Recording recording) {}

  private final double total;
  private final SiteCounts sites;
  private final List<Replicate> replicates = new ArrayList<>();
  private final List<Samples> samples = new ArrayList<>();
  private final double[] arrivals;
  private final double[] introductions;
  private final double[] reached;
  private double end;

  RunCollector(Scenario scenario, boolean perNode) {
    int nodeCount = scenario.network().nodeCount();
    double[] sizes = scenario.world().sizes();
    total = sizes == null ? nodeCount : Arrays.stream(sizes).sum();
    sites = new SiteCounts(scenario.control().inRounds().map(Rounds::rounds).orElse(List.of()));
    arrivals = new double[perNode ? nodeCount : 0];
    introductions = new double[arrivals.length];
    reached = new double[arrivals.length];
  }

  void add(Observed observed) {
    replicates.add(observed.replicate());
    Recording recording = observed.recording();
    if (recording == null) {
      return;
    }
    if (samples.size() < CURVE_REPLICATES) {
      samples.add(recording.samples());
      sites.add(recording.sites());
      end = Math.max(end, observed.replicate().time());
    }
    for (int node = 0; node < arrivals.length; node++) {
      if (!Double.isNaN(recording.arrivals()[node])) {
        arrivals[node] += recording.arrivals()[node];
        introductions[node] += recording.introductions()[node];
        reached[node]++;
      }
    }
  }

  /** Call it once. */
  RunResult result() {
    for (int node = 0; node < arrivals.length; node++) {
      arrivals[node] /= reached[node];
      introductions[node] /= replicates.size();
      reached[node] /= replicates.size();
    }
    PerNode perNode = arrivals.length > 0 ? new PerNode(arrivals, introductions, reached) : null;
    return new RunResult(Summary.of(replicates), replicates, curve(), perNode, sites.chances());
  }

  private List<CurvePoint> curve() {
    List<CurvePoint> curve = new ArrayList<>();
    double spacing = Recording.spacingFor(end);
    for (int k = 0; k < Recording.SAMPLES && k * spacing < end; k++) {
      double time = k * spacing;
      curve.add(point(time, replicate -> replicate.at(time)));
    }
    curve.add(point(end, Samples::last));
    return curve;
  }

  private CurvePoint point(double time, ToDoubleFunction<Samples> count) {
    // A running sum of sizes that are not whole can stray by a rounding error.
    double[] counts =
        samples.stream().mapToDouble(count).map(sum -> Math.min(Math.max(sum, 0), total)).toArray();
    double mean = Arrays.stream(counts).sum() / counts.length;
    Quantiles q = Tally.quantiles(counts);
    double n = total;
    return new CurvePoint(
        time, mean / n, q.p05() / n, q.p25() / n, q.p50() / n, q.p75() / n, q.p95() / n);
  }
}
