package org.fastspread.core.exact;

/** The expected spreading time and control cost. */
public record Expectation(double meanTime, double meanCost) {}
