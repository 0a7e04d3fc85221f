package org.fastspread.plugin.runtime;

import java.util.OptionalDouble;
import java.util.function.LongSupplier;

/**
 * Turns the shares that work reports into the time left, and into progress that is proportional to
 * time. The pace is measured from the first report on, so neither a preparation that reports
 * nothing nor a step that the cache made needless distorts it.
 */
final class Countdown {
  /** The pace is unknown until it has been watched for this long, and for this share. */
  private static final double LEAST_SECONDS = 0.5;

  private static final double LEAST_SHARE = 0.01;

  private final LongSupplier nanoTime;
  private final long start;
  private long firstReport;
  private double firstShare;
  private double share;
  private double shown;

  Countdown(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    start = nanoTime.getAsLong();
  }

  /** Takes the share done, from 0 to 1. One that falls far back starts the work anew. */
  synchronized void report(double reported) {
    if (share == 0 || reported < share / 2) {
      firstReport = nanoTime.getAsLong();
      firstShare = reported;
      share = reported;
      shown = 0;
    }
    share = Math.max(share, reported);
  }

  /** Empty while the pace is unknown, and once all that reports progress is done. */
  synchronized OptionalDouble secondsLeft() {
    double watched = secondsSince(firstReport);
    double done = share - firstShare;
    return watched < LEAST_SECONDS || done < LEAST_SHARE || share == 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(watched * (1 - share) / done);
  }

  /** The share of the whole time that has passed. It never falls. */
  synchronized double progress() {
    double elapsed = secondsSince(start);
    OptionalDouble left = secondsLeft();
    double estimate =
        left.isPresent()
            ? elapsed / (elapsed + left.getAsDouble())
            : share == 1 ? 1 : Math.max(share - firstShare, Math.min(share, LEAST_SHARE));
    shown = Math.max(shown, estimate);
    return shown;
  }

  private double secondsSince(long moment) {
    return (nanoTime.getAsLong() - moment) / 1e9;
  }
}
