package org.fastspread.plugin.store.jobs;

import java.util.Map;

/**
 * One policy of a study.
 *
 * @param columns what the study says of it beyond the run's statistics. Values may be null, and are
 *     otherwise strings, finite numbers, booleans, or lists and maps of those.
 */
public record StudyRow(String label, FinishedRun run, Map<String, Object> columns) {}
