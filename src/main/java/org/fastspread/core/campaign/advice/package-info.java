/** A planned campaign in words for the person who runs it. Start at {@code CampaignAdvice}. */
@NullMarked
package org.fastspread.core.campaign.advice;

import org.jspecify.annotations.NullMarked;
