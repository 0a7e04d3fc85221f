package org.fastspread.core.control;

import org.fastspread.core.network.Network;
import org.fastspread.core.world.World;

/**
 * All that a {@link SiteRule} knows before a campaign starts: the configuration, without the seed.
 *
 * @param initial the nodes that are known to start novel, in ascending order
 */
public record Briefing(
    Network network, double beta, World world, int[] initial, double coverage, Rounds rounds) {}
