/**
 * Plans a campaign: dated rounds with a hard budget. Start at {@code CampaignPlanner}. The package
 * {@code rule} chooses a round's sites, {@code calendar} improves releases that are fixed in
 * advance, {@code search} compares campaigns by exact simulation, and {@code advice} puts a plan in
 * words.
 */
@NullMarked
package org.fastspread.core.campaign;

import org.jspecify.annotations.NullMarked;
