package org.fastspread.core.dynamics.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a run.
 *
 * @param curve about a hundred points, from time 0 to the end of the longest replicate
 * @param perNode null unless it was asked for
 * @param sites where a campaign released, by round; empty for any other control
 */
public record RunResult(
    Summary summary,
    List<Replicate> replicates,
    List<CurvePoint> curve,
    @Nullable PerNode perNode,
    List<SiteChance> sites) {}
