package org.fastspread.core.fitting;

import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.fitting.course.Posterior;
import org.fastspread.core.world.Draw;

/**
 * The three parameters with their 95% intervals. One that was given has an interval of no width.
 */
public record Estimates(Range95 beta, Range95 speed, Range95 background) {
  /** No draw of the background is exactly 0, but its interval starts there if 0 would do. */
  public static Estimates of(Posterior posterior, Given given) {
    Range95 background = Range95.of(posterior.draws().stream().mapToDouble(Draw::background));
    boolean needless = given.background().isEmpty() && posterior.withoutBackground() >= 0.025;
    return new Estimates(
        Range95.of(posterior.draws().stream().mapToDouble(Draw::beta)),
        Range95.of(posterior.draws().stream().mapToDouble(Draw::speed)),
        needless ? new Range95(0, background.median(), background.high()) : background);
  }
}
