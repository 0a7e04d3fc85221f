package org.fastspread.core.world;

/** One plausible value of the three parameters together, as a fit gives it. */
public record Draw(double beta, double speed, double background) {}
