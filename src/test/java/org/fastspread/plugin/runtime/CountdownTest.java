package org.fastspread.plugin.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CountdownTest {
  private double now = 100;
  private final Countdown countdown = new Countdown(() -> (long) (now * 1e9));

  private void after(double seconds, double share) {
    now += seconds;
    countdown.report(share);
  }

  @Test
  void aSilentPreparationCountsAsTimeSpentButNotAsPace() {
    after(10, 0.01);
    assertThat(countdown.secondsLeft()).isEmpty();
    after(2, 0.21);

    assertThat(countdown.secondsLeft().orElseThrow()).isCloseTo(7.9, within(1e-6));
    assertThat(countdown.progress()).isCloseTo(12 / 19.9, within(1e-6));
  }

  @Test
  void aStepThatTheCacheSkipsIsNoProgress() {
    after(0, 0.5);
    assertThat(countdown.progress()).isBetween(1e-9, 0.01);
    after(1, 0.55);

    assertThat(countdown.secondsLeft().orElseThrow()).isCloseTo(9, within(1e-6));
    assertThat(countdown.progress()).isCloseTo(0.1, within(1e-6));
  }

  @Test
  void whenWorkSlowsDownTheTimeLeftGrowsAndProgressHolds() {
    after(0, 0.1);
    after(4, 0.5);
    double progress = countdown.progress();
    after(4, 0.5);

    assertThat(countdown.secondsLeft().orElseThrow()).isCloseTo(10, within(1e-6));
    assertThat(countdown.progress()).isEqualTo(progress);
  }
}
