package org.fastspread.plugin.procedures.simulation;

import static org.fastspread.plugin.procedures.simulation.StatsColumns.orNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.dynamics.model.CurvePoint;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.PerNode;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Timeline;
import org.fastspread.plugin.store.jobs.RunResults.AtNode;
import org.jspecify.annotations.Nullable;

/** The rows that a fresh simulation and a stored run have in common. */
public final class SimulationRows {
  private SimulationRows() {}

  public record ReplicateRow(
      long replicate,
      String outcome,
      double time,
      double cost,
      long flips,
      long introductions,
      @Nullable Double firstIntroduction,
      @Nullable String date) {

    public static ReplicateRow of(Replicate one, Timeline timeline) {
      String outcome =
          switch (one.outcome()) {
            case FIXATION -> "fixation";
            case EXTINCTION -> "extinction";
            case TIME_LIMIT -> "timeLimit";
          };
      return new ReplicateRow(
          one.index(),
          outcome,
          one.time(),
          one.cost(),
          one.flips(),
          one.introductions(),
          orNull(one.firstIntroduction()),
          timeline.isoDate(one.time()));
    }
  }

  public record TraceRow(
      double time,
      String id,
      long state,
      String cause,
      @Nullable String source,
      long novelCount,
      double boundary,
      double controlRate,
      @Nullable String date) {

    static TraceRow of(Flip flip, Network network, Timeline timeline) {
      return new TraceRow(
          flip.time(),
          network.id(flip.node()),
          flip.novel() ? 1 : 0,
          flip.cause().name().toLowerCase(Locale.ROOT),
          flip.source() < 0 ? null : network.id(flip.source()),
          flip.novelCount(),
          flip.boundary(),
          flip.controlRate(),
          timeline.isoDate(flip.time()));
    }
  }

  public record CurveRow(
      double time,
      double mean,
      double p05,
      double p25,
      double p50,
      double p75,
      double p95,
      @Nullable String date) {

    public static CurveRow of(CurvePoint p, Timeline timeline) {
      return new CurveRow(
          p.time(),
          p.mean(),
          p.p05(),
          p.p25(),
          p.p50(),
          p.p75(),
          p.p95(),
          timeline.isoDate(p.time()));
    }
  }

  public record ArrivalRow(
      String id,
      @Nullable Double meanArrival,
      double introductions,
      double reachedShare,
      @Nullable String meanArrivalDate) {

    static ArrivalRow of(AtNode at, Timeline timeline) {
      return new ArrivalRow(
          at.id(),
          orNull(at.meanArrival()),
          at.introductions(),
          at.reachedShare(),
          timeline.isoDate(at.meanArrival()));
    }

    static List<ArrivalRow> all(PerNode results, Network network, Timeline timeline) {
      return IntStream.range(0, network.nodeCount())
          .mapToObj(
              node ->
                  new AtNode(
                      network.id(node),
                      results.meanArrival()[node],
                      results.introductions()[node],
                      results.reachedShare()[node]))
          .map(at -> of(at, timeline))
          .toList();
    }

    public Map<String, Object> asMap() {
      Map<String, Object> columns = new LinkedHashMap<>();
      columns.put("id", id);
      columns.put("meanArrival", meanArrival);
      columns.put("meanArrivalDate", meanArrivalDate);
      columns.put("introductions", introductions);
      columns.put("reachedShare", reachedShare);
      return columns;
    }
  }
}
