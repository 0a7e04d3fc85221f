package org.fastspread.plugin.store.jobs;

import java.util.Map;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** What a study found, ready to be stored. */
public interface StudyOutcome {
  /** Stores it, and marks the study as done. */
  void complete(Job study, OpenNetwork open, Map<String, Object> configuration);
}
