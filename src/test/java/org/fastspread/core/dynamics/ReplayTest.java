package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

/**
 * Stored runs are replayed from their seed, so a seed must keep its trajectory in every release.
 */
class ReplayTest {
  private static final long RELEASED = -856667275447129782L;

  @Test
  void seedsGiveTheTrajectoriesThatTheyGaveWhenReleased() {
    long fingerprint = 0;
    for (Scenario scenario : OutputTest.scenarios()) {
      for (Flip flip : Simulator.of(scenario).trace(1, 0, Monitor.NONE).toList()) {
        fingerprint = 31 * fingerprint + Double.doubleToLongBits(flip.time());
        fingerprint = 31 * (31 * fingerprint + flip.node()) + flip.source();
      }
    }
    assertThat(fingerprint)
        .as("Runs that users have stored could no longer be traced")
        .isEqualTo(RELEASED);
  }
}
