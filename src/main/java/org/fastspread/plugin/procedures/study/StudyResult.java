package org.fastspread.plugin.procedures.study;

import org.fastspread.plugin.store.jobs.StudyRow;

/** A row of a study, before it takes the form of one mode or another. */
interface StudyResult {
  PolicyColumns.PolicyOutcome outcome();

  PolicyColumns columns();

  default StudyRow stored() {
    return columns().stored(outcome());
  }
}
