package org.fastspread.core.control;

import org.fastspread.core.world.History;
import org.fastspread.core.world.Purse;

/**
 * A {@link SiteRule} at work on one thread. Only {@link Dispatcher} calls it.
 *
 * <p>The answer must depend on the briefing and the arguments alone, not on earlier calls. Stored
 * runs replay through it, so what it answers is part of the stored format.
 */
public interface SiteChooser {
  /**
   * Distinct candidates, best first: at most {@code maxSites}, at a price that the purse affords.
   * What it leaves is carried over.
   *
   * @param round counted from 0
   */
  int[] choose(int round, Purse purse, History history);
}
