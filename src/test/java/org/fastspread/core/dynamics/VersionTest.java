package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

/** Stored runs are replayed from their seed, which holds only within one simulator version. */
class VersionTest {
  private static final Map<Integer, Long> FINGERPRINTS = Map.of(1, -856667275447129782L);

  @Test
  void aChangeToAnyTrajectoryComesWithANewVersion() {
    long fingerprint = 0;
    for (Scenario scenario : OutputTest.scenarios()) {
      for (Flip flip : Simulator.of(scenario).trace(1, 0, Monitor.NONE).toList()) {
        fingerprint = 31 * fingerprint + Double.doubleToLongBits(flip.time());
        fingerprint = 31 * (31 * fingerprint + flip.node()) + flip.source();
      }
    }
    assertThat(fingerprint)
        .as("Raise Simulator.VERSION if seeds are meant to give other trajectories")
        .isEqualTo(FINGERPRINTS.get(Simulator.VERSION));
  }
}
