package org.fastspread.core.dynamics.model;

/**
 * Which replicates to simulate. Replicate i depends on the seed and i alone.
 *
 * @param concurrency the number of threads, which never changes a result
 */
public record Sampling(long seed, long firstReplicate, int replicates, int concurrency) {}
