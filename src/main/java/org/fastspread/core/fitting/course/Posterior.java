package org.fastspread.core.fitting.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.Workers;
import org.fastspread.core.fitting.course.ChainLeg.ChainState;
import org.fastspread.core.fitting.course.ChainLeg.LegResult;
import org.fastspread.core.fitting.course.ChainLeg.SweepDraw;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Draw;

/**
 * Draws from the posterior, by four Markov chains that run until they agree or the work is spent.
 * Work is counted, never timed, so the result depends on the seed alone.
 *
 * @param draws those of all chains after their first quarter, chain by chain
 * @param endings draws with the state at the end of the evidence
 * @param effectiveDraws how many independent draws they are worth, for the worst parameter
 * @param withoutBackground the share of the courses in which the background made no flip
 * @param stray if most courses need a flip that nothing can have caused, one such node; else -1
 */
public record Posterior(
    List<Draw> draws,
    List<Ending> endings,
    double effectiveDraws,
    double withoutBackground,
    int stray,
    long work) {

  private static final int CHAINS = 4;
  private static final int BATCHES_PER_CHAIN = 5;
  private static final double WANTED_DRAWS = 400;
  private static final double ENOUGH_DRAWS = 80;
  private static final double WARM_UP_SWEEPS = 60;

  // At an effort of 1, a chain stops after the larger of these two.
  private static final double MOST_WORK = 4e7;
  private static final double MOST_SWEEPS = 400;

  /** A chain does this much in any case: it costs little, and small networks gain by it. */
  private static final double LEAST_WORK = 1e6;

  /** Keeps these random streams apart from those of simulations with the same seed. */
  private static final long FIRST_STREAM = 1L << 60;

  public static Posterior of(
      FitEvidence evidence, double effort, long seed, int concurrency, Monitor monitor) {
    List<List<SweepDraw>> chains =
        Stream.<List<SweepDraw>>generate(ArrayList::new).limit(CHAINS).toList();
    List<ChainState> states = List.of();
    int sweeps = (int) Math.max(ChainLeg.FEWEST_SWEEPS, WARM_UP_SWEEPS * Math.min(effort, 1));
    double done = 0;
    double work = 0;
    double share = 0;
    double nextShare = 0.05;
    double legWork = Double.POSITIVE_INFINITY;
    for (int leg = 0; ; leg++) {
      ChainLeg batch =
          new ChainLeg(evidence, states, sweeps, legWork, seed, FIRST_STREAM + (long) leg * CHAINS);
      List<LegResult> results =
          new Workers<>(batch, concurrency).list(CHAINS, monitor.slice(share, nextShare));
      states = results.stream().map(LegResult::state).toList();
      double spent = (double) results.stream().mapToLong(LegResult::work).sum() / CHAINS;
      double perSweep = spent / sweeps;
      done += sweeps;
      work += spent;
      for (int chain = 0; chain < CHAINS; chain++) {
        chains.get(chain).addAll(results.get(chain).draws());
      }
      double left = effort * Math.max(MOST_WORK, MOST_SWEEPS * perSweep) - work;
      double growth = 3;
      if (leg > 0) {
        Posterior soFar = summary(chains, results, (long) (work * CHAINS));
        growth = WANTED_DRAWS * Math.min(effort, 25) / soFar.effectiveDraws - 1;
        if ((growth <= 0 && soFar.stray < 0) || left < work / 4) {
          monitor.progress(1);
          return soFar;
        }
      }
      double wanted =
          Math.max(
              done * Math.min(Math.max(growth, 0.5), 3),
              leg == 0 ? effort * LEAST_WORK / perSweep : 0);
      sweeps = (int) Math.max(2 * ChainLeg.FEWEST_SWEEPS, Math.min(wanted, left / perSweep));
      legWork = 3 * sweeps * perSweep;
      share = nextShare;
      nextShare +=
          (1 - share) * Math.min(0.9, Math.max(0.3, sweeps * perSweep / Math.max(left, 1)));
    }
  }

  /** Where nothing is ever lost and there is no background: a finding that no path leads to. */
  public static Optional<HistoryEntry> outOfReach(FitEvidence evidence, Monitor monitor) {
    return evidence.given().allowsLosses() || evidence.given().allowsBackground()
        ? Optional.empty()
        : Optional.ofNullable(
            new FirstCourse(evidence, true, monitor::checkCancelled).unexplained());
  }

  /** Whether the chains agree well enough for the intervals to be trusted. */
  public boolean converged() {
    return effectiveDraws >= ENOUGH_DRAWS && stray < 0;
  }

  /** So many of the draws, evenly spaced. */
  public List<Draw> thinned(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> draws.get((int) ((k + 0.5) * draws.size() / count)))
        .toList();
  }

  private static Posterior summary(List<List<SweepDraw>> chains, List<LegResult> last, long work) {
    List<List<SweepDraw>> kept =
        chains.stream().map(chain -> chain.subList(chain.size() / 4, chain.size())).toList();
    List<SweepDraw> all = kept.stream().flatMap(List::stream).toList();
    int[] strays = all.stream().mapToInt(SweepDraw::stray).filter(node -> node >= 0).toArray();
    double effective =
        Stream.<ToDoubleFunction<Draw>>of(
                Draw::beta,
                draw -> StrictMath.log(draw.speed()),
                draw -> Math.sqrt(draw.background()))
            .mapToDouble(parameter -> effectiveDraws(kept, parameter))
            .min()
            .orElseThrow();
    return new Posterior(
        all.stream().map(SweepDraw::draw).toList(),
        last.stream().flatMap(result -> result.endings().stream()).toList(),
        effective,
        (double) all.stream().filter(SweepDraw::neededNoBackground).count() / all.size(),
        2 * strays.length > all.size() ? strays[strays.length - 1] : -1,
        work);
  }

  /** By the means of long batches, so that chains which disagree count for little. */
  private static double effectiveDraws(
      List<List<SweepDraw>> chains, ToDoubleFunction<Draw> parameter) {
    List<double[]> batches = new ArrayList<>();
    for (List<SweepDraw> chain : chains) {
      for (int k = 0; k < BATCHES_PER_CHAIN; k++) {
        batches.add(
            chain
                .subList(
                    k * chain.size() / BATCHES_PER_CHAIN,
                    (k + 1) * chain.size() / BATCHES_PER_CHAIN)
                .stream()
                .map(SweepDraw::draw)
                .mapToDouble(parameter)
                .toArray());
      }
    }
    double[] all = batches.stream().flatMapToDouble(Arrays::stream).toArray();
    if (Arrays.stream(all).allMatch(value -> value == all[0])) {
      return Double.POSITIVE_INFINITY;
    }
    double[] means = batches.stream().mapToDouble(Posterior::mean).toArray();
    return Math.min(all.length, means.length * variance(all) / variance(means));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double variance(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1);
  }
}
