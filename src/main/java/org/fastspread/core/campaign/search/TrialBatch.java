package org.fastspread.core.campaign.search;

import java.util.List;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;

/** Simulates some replicates each of many campaigns. A time is infinite if the campaign failed. */
record TrialBatch(Scenario scenario, long seed, List<TrialPiece> pieces)
    implements Batch<double[]> {
  record TrialPiece(Rounds campaign, int first, int count) {}

  @Override
  public Worker<double[]> worker() {
    return (index, checkpoint) -> {
      TrialPiece piece = pieces.get((int) index);
      return Simulator.of(scenario.withControl(piece.campaign)).stream(
              new Sampling(seed, piece.first, piece.count, 1), checkpoint::run)
          .mapToDouble(
              replicate ->
                  replicate.outcome() == Replicate.Outcome.FIXATION
                      ? replicate.time()
                      : Double.POSITIVE_INFINITY)
          .toArray();
    };
  }
}
