package org.fastspread.core.history.next;

import java.util.OptionalInt;
import org.fastspread.core.history.FieldHistory;
import org.jspecify.annotations.Nullable;

/**
 * What the user told about a campaign that is under way.
 *
 * @param history taken at its word: a release that it lacks was not made
 * @param survey findings beyond the history, perhaps without a time. The rounds between the two are
 *     taken as carried out as advised
 * @param round empty to work it out
 * @param partialSurvey whether to advise even if the round's survey lacks places
 */
public record RoundQuestion(
    @Nullable FieldHistory history,
    @Nullable FieldHistory survey,
    OptionalInt round,
    boolean partialSurvey) {}
