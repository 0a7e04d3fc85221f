/**
 * The rule that chooses a round's sites from the history alone. Start at {@code ForecastChooser}.
 *
 * <p>Stored runs replay through it, so every constant and every order of summation here is part of
 * the stored format, and {@code ForecastReplayTest} pins them. A better rule is a new rule.
 */
@NullMarked
package org.fastspread.core.campaign.rule;

import org.jspecify.annotations.NullMarked;
