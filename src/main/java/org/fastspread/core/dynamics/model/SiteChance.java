package org.fastspread.core.dynamics.model;

/**
 * A site of one round of a campaign.
 *
 * @param round counted from 0
 * @param chance the share of replicates that released there in that round; 1 for a fixed site
 */
public record SiteChance(int round, int node, double chance) {}
