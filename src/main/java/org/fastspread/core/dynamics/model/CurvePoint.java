package org.fastspread.core.dynamics.model;

/**
 * The share of novel nodes at one time, over the replicates. A replicate that has ended keeps its
 * last share.
 */
public record CurvePoint(
    double time, double mean, double p05, double p25, double p50, double p75, double p95) {}
