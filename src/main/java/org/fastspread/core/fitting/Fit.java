package org.fastspread.core.fitting;

import java.util.List;
import org.fastspread.core.world.Draw;
import org.jspecify.annotations.Nullable;

/**
 * What a fit found.
 *
 * @param draws equally likely values of the three parameters together
 * @param converged whether the Markov chains agreed
 * @param skill null if it could not be tested
 */
public record Fit(
    Estimates estimates,
    List<Draw> draws,
    boolean converged,
    @Nullable Skill skill,
    String verdict,
    List<String> warnings,
    List<FittedPoint> curve) {}
