package org.fastspread.core.dynamics.model;

/**
 * Results by node number.
 *
 * @param meanArrival the first time novel, over the replicates that reached the node; NaN if none
 * @param introductions the control's flips of the node, per replicate
 * @param reachedShare the share of replicates in which the node was ever novel
 */
public record PerNode(double[] meanArrival, double[] introductions, double[] reachedShare) {}
