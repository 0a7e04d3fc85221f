/**
 * Finds the best campaign for a budget, by races of exact simulations. Start at {@code
 * CampaignSearch}. It counts work and never the clock, so a search repeats.
 */
@NullMarked
package org.fastspread.core.campaign.search;

import org.jspecify.annotations.NullMarked;
