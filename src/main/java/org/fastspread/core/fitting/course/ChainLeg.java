package org.fastspread.core.fitting.course;

import java.util.ArrayList;
import java.util.List;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.world.Draw;

/**
 * Takes each Markov chain some sweeps further. A sweep draws every node's flips, then the
 * parameters.
 *
 * @param before where each chain stands; empty for the first leg
 * @param stream the number of the first chain's random stream
 * @param mostWork a chain whose courses grow unexpectedly long ends its leg after this much
 */
record ChainLeg(
    FitEvidence evidence,
    List<ChainState> before,
    int sweeps,
    double mostWork,
    long seed,
    long stream)
    implements Batch<ChainLeg.LegResult> {

  static final int FEWEST_SWEEPS = 10;

  private static final int ENDINGS = 100;
  private static final int HELD_SWEEPS = 8;
  private static final int WORK_PER_CHECK = 1 << 14;

  record ChainState(Course course, Draw draw) {}

  /**
   * One sweep's parameters.
   *
   * @param stray a node with a flip that nothing can have caused, or -1
   */
  record SweepDraw(Draw draw, boolean neededNoBackground, int stray) {}

  record LegResult(ChainState state, List<SweepDraw> draws, List<Ending> endings, long work) {}

  @Override
  public int backlog() {
    return 4;
  }

  @Override
  public Worker<LegResult> worker() {
    return (chain, checkpoint) -> run((int) chain, checkpoint);
  }

  private LegResult run(int chain, Runnable checkpoint) {
    Dice dice = new Dice();
    dice.seed(seed, stream + chain, Dice.Purpose.COURSE);
    NodeResampler resampler = new NodeResampler(evidence, dice);
    ParameterStep parameters = new ParameterStep(evidence, dice);
    ChainState start = before.isEmpty() ? start(chain, parameters, checkpoint) : before.get(chain);
    Course course = start.course().copy();
    Draw draw = start.draw();
    List<SweepDraw> draws = new ArrayList<>();
    List<Ending> endings = new ArrayList<>();
    long work = 0;
    for (int sweep = 0; sweep < sweeps && (work < mostWork || sweep < FEWEST_SWEEPS); sweep++) {
      FlipRates rates = FlipRates.of(draw, evidence);
      for (int node = 0; node < evidence.network().nodeCount(); node++) {
        long earlier = work;
        work += resampler.resample(node, course, rates);
        if (work / WORK_PER_CHECK > earlier / WORK_PER_CHECK) {
          checkpoint.run();
        }
      }
      if (!before.isEmpty() || sweep >= HELD_SWEEPS) {
        draw = parameters.next(course, draw);
        draws.add(new SweepDraw(draw, parameters.neededNoBackground(), parameters.stray()));
      }
      if ((long) sweep * ENDINGS >= (long) endings.size() * sweeps) {
        endings.add(new Ending(draw, course.novelAtEnd()));
      }
    }
    return new LegResult(new ChainState(course, draw), draws, endings, work);
  }

  /**
   * The chains start apart, so that their agreement means something: with and without the
   * background, and with the fewest flips or with many more.
   */
  private ChainState start(int chain, ParameterStep parameters, Runnable checkpoint) {
    Given given = evidence.given();
    boolean carryGains = chain % 2 == 0 || !given.allowsBackground();
    Course course = new FirstCourse(evidence, carryGains, checkpoint).course();
    Draw calm = parameters.first(course);
    Draw busy =
        new Draw(
            given.beta().orElse(0.65),
            given.speed().orElse(Math.min(3 * calm.speed(), evidence.highestSpeed())),
            calm.background());
    return new ChainState(course, chain < 2 ? calm : busy);
  }
}
