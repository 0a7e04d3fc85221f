package org.fastspread.core.fitting;

import org.jspecify.annotations.Nullable;

/**
 * The share of one survey's findings that were novel.
 *
 * @param fitted what the same survey finds in simulations of the fit from time 0
 * @param forecast the same in the backtest; null up to its cut
 * @param withoutLinks the backtest's expectation without links; likewise
 */
public record FittedPoint(
    double time,
    int surveyed,
    double observed,
    Range95 fitted,
    @Nullable Range95 forecast,
    @Nullable Double withoutLinks) {}
